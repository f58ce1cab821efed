// The package's own table of units, so that the declarations cannot drift from it.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const { outputFiles } = buildSync({
  stdin: {
    contents:
      "export * from './values/calendar/unit-names'; export { SHOWN_UNITS } from './values/duration/amounts';",
    resolveDir: fileURLToPath(new URL('../../lib', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
});

export const { UNIT_WORDS, UNIT_WORDS_WITH_SHORT, SHOWN_UNITS } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

export const capitalize = (text) => text[0].toUpperCase() + text.slice(1);

/** The plural of a unit in a sentence, spelled out also for `Micros`. */
export const pluralOf = (unit) => UNIT_WORDS.find((words) => words.unit === unit).many.toLowerCase();

export const withArticle = (name) => `${name === 'hour' ? 'an' : 'a'} ${name}`;

export const member = (doc, signature) => `/** ${doc} */\n${signature};`;

export const declaration = (doc, name, members) =>
  `/** ${doc} */\nexport interface ${name} {\n${members.flat(9).filter(Boolean).join('\n')}\n}\n`;

/** `roundHour`, `floorHours` and so on. `subject` is what is rounded. */
export function roundingMembers(subject, skipped = []) {
  const verbs = { round: 'Rounds', floor: 'Rounds down', ceil: 'Rounds up' };
  return Object.entries(verbs).map(([direction, verb]) => [
    direction !== 'round' &&
      member(
        `${verb} ${subject}to a multiple of a unit.`,
        `${direction}Unit(unit: UnitName, precision?: Numeric): this`,
      ),
    UNIT_WORDS.map(({ unit, one, many }) =>
      [one, many]
        .filter((word) => !skipped.includes(word))
        .map((word) =>
          member(
            `${verb} ${subject}to ${withArticle(unit.name)}, or to a multiple of \`precision\` ${pluralOf(unit)}.`,
            `${direction}${word}(precision?: Numeric${direction === 'round' ? ', rounding?: Rounding' : ''}): this`,
          ),
        ),
    ),
  ]);
}
