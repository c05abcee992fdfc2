import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './find-chromium.js';

if (!findChromium()) {
  // Debian's package brings its system libraries along, which a bare container lacks.
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const command = canUseApt
    ? 'apt-get update && apt-get install -y --no-install-recommends chromium'
    : 'npx playwright install chromium';
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
