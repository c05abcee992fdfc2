import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { resolve as resolvePath } from 'node:path';

/** Starts a command that keeps running, and waits for the address that it prints. */
export async function startServer(program, args, options = {}) {
  const child = spawn(program, args, { ...options, stdio: 'pipe' });
  let printed = '';
  child.stderr.on('data', (chunk) => (printed += chunk));
  const url = await new Promise((resolve, reject) => {
    child.once('exit', (code) => reject(new Error(`It ended with ${code}: ${printed}`)));
    child.stdout.on('data', (chunk) => {
      const [address] = /http:[\w/.:#=-]+(?=\s|\p{Cc})/u.exec((printed += chunk)) ?? [];
      if (address) resolve(address);
    });
  });
  return {
    url,
    stop: () => child.exitCode === null && !child.killed && child.kill() && once(child, 'exit'),
  };
}

export async function busyPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, release: () => once(server.close(), 'close') };
}

/** Runs a command to its end, without holding up the tests' own process. */
export function runToEnd(program, args, options = {}) {
  return new Promise((resolve) =>
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

export const runCommand = (args, options) =>
  runToEnd(process.execPath, [resolvePath('bin/prefab-editor.js'), ...args], options);
