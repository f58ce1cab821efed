import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as main from '../../lib';
import * as v3 from '../../lib/v3';
import deviations from './deviations.json';
import { readCases, replay } from './replay';

export const TOPICS = readdirSync(join(__dirname, 'cases')).map((file) => file.replace('.jsonl', ''));

/** The topics that are recorded with the wording of the packs. */
export const PACKED_TOPICS = ['locale', 'locale-wide', 'exported'];

export const casesOf = (topic: string) =>
  readCases(readFileSync(join(__dirname, `cases/${topic}.jsonl`), 'utf8'));

/** One test for each topic and entry. */
export function replayTopics(topics: string[]) {
  describe.each([
    ['carbon-datetime', main],
    ['carbon-datetime/v3', v3],
  ])('%s', (_, api) => {
    it.each(topics)("gives PHP's answers in the topic %s", (topic) => {
      expect(replay(api, casesOf(topic), api === v3, deviations)).toEqual([]);
    });
  });
}
