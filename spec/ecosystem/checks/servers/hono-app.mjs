import { withScope } from 'carbon-datetime/scope';
import { Hono } from 'hono';
import { answerFor, optionsFor } from './handler.mjs';

export default new Hono()
  .use((c, next) => withScope(optionsFor(JSON.parse(c.req.header('x-user'))), next))
  .post('/', async (c) => c.json(await answerFor(await c.req.json())));
