// Bundled and run in each runtime. It uses nothing of Node.
import * as main from 'carbon-datetime';
import * as v3 from 'carbon-datetime/v3';
import deviations from '../../../conformance/deviations.json';
import { readCases, replay } from '../../../conformance/replay.ts';
import { samples } from '../samples.mjs';

export const { Carbon } = main;

/** What the platform's own functions make of a date. */
const seenByPlatform = (value) =>
  JSON.stringify([
    value,
    value.toString(),
    value.getHours(),
    new Date(value),
    structuredClone(value),
    new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'full' }).format(value),
  ]);

/** Replays the cases, given as the text of each topic, against both entries. */
export async function report({ locale, 'locale-wide': localeWide, exported, ...others }) {
  const hostZone = main.now().tzName;
  const unlikeDate = samples()
    .filter(({ carbon, date }) => seenByPlatform(carbon) !== seenByPlatform(date))
    .map(({ carbon }) => carbon.serialize());
  const failures = [];
  let replayed = 0;
  const replayTopic = (text) => {
    const cases = readCases(text);
    for (const api of [main, v3]) {
      failures.push(...replay(api, cases, api === v3, deviations));
      replayed += cases.length;
    }
  };
  Object.values(others).forEach(replayTopic);
  // The other topics must pass without the packs.
  await import('carbon-datetime/locales');
  [locale, localeWide, exported].forEach(replayTopic);
  return { hostZone, unlikeDate, replayed, failures };
}
