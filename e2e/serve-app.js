// Serves the built editor to the tests. `vite preview` would compress each file again for each of them.
import { createServer } from 'node:http';
import serveFiles from 'serve-handler';

const headers = [
  { source: 'assets/*', headers: [{ key: 'Cache-Control', value: 'max-age=3600, immutable' }] },
];

createServer((request, response) =>
  serveFiles(request, response, { public: 'dist/app', headers }),
).listen(Number(process.argv[2]), '127.0.0.1');
