// temporal-polyfill is an ES module, which jest cannot load on Node 20, so it is bundled first.
import { buildSync } from 'esbuild';
import type * as polyfill from 'temporal-polyfill';

const { outputFiles } = buildSync({
  stdin: { contents: "export { Temporal } from 'temporal-polyfill';", resolveDir: __dirname },
  bundle: true,
  write: false,
  globalName: 'bundle',
});

export const { Temporal }: typeof polyfill = new Function(`${outputFiles[0].text} return bundle;`)();
export type ZonedDateTime = polyfill.Temporal.ZonedDateTime;
export type PlainDateTime = polyfill.Temporal.PlainDateTime;
