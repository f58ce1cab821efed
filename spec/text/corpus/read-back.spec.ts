// A known value is written and read back. A reading is right or refused, and never another value.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Carbon, CarbonError } from '../../../lib';
import '../../../lib/text/locale/packs';
import { composedDates, intlDates, NOW, PACKED_LOCALES, type Sample, SCALE } from './samples';

type Reader = (sample: Sample) => Carbon;

const lenient: Reader = ({ text, locale }) =>
  locale ? Carbon.parseFromLocale(text, locale) : Carbon.parse(text);
const strict: Reader = ({ text, locale }) => Carbon.parseStrict(text, null, { locale });

/** The instant, or the message of a refusal. */
function outcome(read: Reader, sample: Sample) {
  try {
    return read(sample).getTime();
  } catch (error) {
    if (error instanceof CarbonError) return error.message;
    throw error;
  }
}

function tally(read: Reader, samples: Sample[]) {
  const results = samples.map((sample) => ({ ...sample, got: outcome(read, sample) }));
  const wrong = results
    .filter(({ got, ms }) => typeof got === 'number' && got !== ms)
    .map(({ text, locale = '', got }) => `${locale} ${text} as ${new Date(got).toISOString()}`);
  const share = results.filter(({ got, ms }) => got === ms).length / samples.length;
  if (process.env.TEXT_SCALE) {
    process.stderr.write(`${read.name}: ${samples.length} texts, ${share} read, ${wrong.length} misread\n`);
  }
  return { wrong, share };
}

beforeEach(() => {
  Carbon.setDefaultTimezone('UTC');
  Carbon.setTestNow(NOW);
});

describe('dates composed of a day, a joiner, a time and a zone', () => {
  const samples = composedDates(6000 * SCALE);

  it.each([
    ['parse', lenient, 0.72],
    ['parseStrict', strict, 0.7],
  ])('are right or refused in %s', (_, read, least) => {
    const { wrong, share } = tally(read, samples);
    expect(wrong).toEqual([]);
    expect(share).toBeGreaterThan(least);
  });

  it('mean the same without the space around them', () => {
    const value = (text: string) => Number(outcome(lenient, { text, ms: 0 }));
    expect(samples.filter(({ text }) => !Object.is(value(text), value(text.trim())))).toEqual([]);
  });
});

describe('the dates that Intl writes in each packed locale', () => {
  const samples = PACKED_LOCALES.flatMap((locale) => intlDates(locale, SCALE));

  it.each([
    ['parseFromLocale', lenient, 0.95],
    // Half of the texts are partial, or have two digits of the year.
    ['parseStrict', strict, 0.4],
  ])(
    'are right or refused in %s',
    (_, read, least) => {
      const { wrong, share } = tally(read, samples);
      expect(wrong).toEqual([]);
      expect(share).toBeGreaterThan(least);
    },
    60_000 * SCALE,
  );
});

describe('what a release read rightly', () => {
  const [versions, ...rows] = readFileSync(join(__dirname, 'releases.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const readings = (versions as string[]).flatMap((version) =>
    [lenient, strict].map((read) => [version, read.name, read] as const),
  );

  /** Also a time range, an ISO fraction of an hour, a time where it is a date, or a Buddhist or Persian date. */
  const isAmbiguous = ({ text, locale = '' }: Sample, message: unknown) =>
    (/-10:00/.test(text) && /time range/.test(String(message))) ||
    (/T\d\d\.\d\d/.test(text) && /end in a fraction/.test(String(message))) ||
    (/^(?:da|fi|id)$/.test(locale) && /could be a date or a time/.test(String(message))) ||
    (/^(?:th|fa)$/.test(locale) && /another calendar/.test(String(message)));

  it.each(readings.map((reading, column) => [...reading, column] as const))(
    'is still read: %s, %s',
    (_, __, read, column) => {
      const samples: Sample[] = rows
        .filter((row) => row[3][column] === 1)
        .map(([text, locale, ms]) => ({ text, locale: locale ?? undefined, ms }));
      const lost = samples
        .map((sample) => ({ ...sample, got: outcome(read, sample) }))
        .filter((each) => each.got !== each.ms && !isAmbiguous(each, each.got))
        .map(({ locale = '', got }) => `${locale} ${got}`);
      expect(samples.length).toBeGreaterThan(300);
      expect(lost).toEqual([]);
    },
    60_000,
  );
});
