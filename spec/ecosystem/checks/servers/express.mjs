import { withScope } from 'carbon-datetime/scope';
import express from 'express';
import { answerFor, optionsFor } from './handler.mjs';

const app = express();
if (!process.argv.includes('--without-scope'))
  app.use((req, res, next) => withScope(optionsFor(JSON.parse(req.get('x-user'))), next));
// The body is read inside the scope, which must outlast the events of its stream.
app.post('/', express.json(), async (req, res) => res.json(await answerFor(req.body)));
const server = app.listen(0, '127.0.0.1', () => console.log(JSON.stringify(server.address())));
