// Serves the playground on this machine alone. PORT chooses the port; 0 takes any free one.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const [script] = buildSync({
  entryPoints: [beside('page.mjs')],
  bundle: true,
  write: false,
}).outputFiles;

const FILES = new Map([
  ['/', ['text/html', readFileSync(beside('index.html'))]],
  ['/style.css', ['text/css', readFileSync(beside('style.css'))]],
  ['/page.js', ['text/javascript', script.text]],
]);

const server = createServer((request, response) => {
  const [type, body] = FILES.get(request.url.split('?')[0]) ?? ['text/plain'];
  response.writeHead(body ? 200 : 404, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': "default-src 'self'; img-src data:",
  });
  response.end(body ?? 'Not found');
});

server.on('error', ({ code, message }) => {
  console.error(
    code === 'EADDRINUSE' ? 'That port is taken. Choose another: PORT=8080 npm run playground' : message,
  );
  process.exitCode = 1;
});

server.listen(process.env.PORT ?? 4173, '127.0.0.1', () => {
  console.log(`The playground is at http://localhost:${server.address().port}/`);
});
