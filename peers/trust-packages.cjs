// Preloaded into the vendor's build by tests. That build type-checks every declaration file of
// TypeScript and of its packages again for each set, which is most of its time on a small one.
// This turns on `skipLibCheck`. A set's own code is still checked against those declarations.
const { createRequire } = require('node:module');

const requireFromBuild = createRequire(process.argv[1]);
const ts = requireFromBuild('typescript');

requireFromBuild.cache[requireFromBuild.resolve('typescript')].exports = {
  ...ts,
  createProgram: (files, options) => ts.createProgram(files, { ...options, skipLibCheck: true }),
};
