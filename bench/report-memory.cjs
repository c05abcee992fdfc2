// Preloaded into a measured process, to write down its peak memory in megabytes.
process.on('exit', () => {
  const megabytes = process.resourceUsage().maxRSS / 1024;
  process.getBuiltinModule('fs').writeFileSync(process.env.PEAK_MEMORY_FILE, String(megabytes));
});
