import app from './hono-app.mjs';

const { port } = globalThis.Bun.serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
console.log(JSON.stringify({ port }));
