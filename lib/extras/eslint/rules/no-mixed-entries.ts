import { onPackageImport, type PackageImport } from '../analysis/package-imports';
import { quoted } from '../analysis/syntax';
import { syntaxRule } from '../analysis/typed-rule';

/** The entries that have a twin. The others, such as the packs and the pieces of `/lite`, serve both versions. */
const TWINNED =
  /^carbon-datetime(\/v3)?(\/(?:range|date|useful-dates|conditional-period|schema|business|lite|drop-in))?$/;

/** The entries of the date classes, whose version is the one that a file has chosen. */
const CHOOSES_VERSION = /^carbon-datetime(?:\/v3)?(?:\/lite|\/drop-in)?$/;

/** The exports that are the same in both twins. */
const SHARED =
  /Error$|^(?:Month|WeekDay|Unit|OverflowMode|ConditionalType|CarbonInterface|CarbonTimeZone|Language|Translator)$/;

const versionOf = (entry: string): number => (TWINNED.exec(entry)![1] ? 3 : 2);
const twinOf = (entry: string): string =>
  entry.replace(TWINNED, versionOf(entry) === 3 ? 'carbon-datetime$2' : 'carbon-datetime/v3$2');

export const noMixedEntries = syntaxRule(
  {
    description: 'Disallow entries under /v3 and entries without it in one file, whose defaults differ',
    hasSuggestions: true,
    messages: {
      mixed:
        "This file has Carbon {{version}}'s defaults from '{{first}}'. In '{{entry}}', differences, timestamps and weeks give other answers. Import from '{{twin}}'.",
      replace: "Import from '{{twin}}'.",
    },
  },
  (context) => {
    const imports: PackageImport[] = [];
    return {
      ...onPackageImport((found) => {
        if (TWINNED.test(found.entry) && !found.names?.every((name) => SHARED.test(name)))
          imports.push(found);
      }),
      'Program:exit'() {
        const first = (imports.find(({ entry }) => CHOOSES_VERSION.test(entry)) ?? imports[0])?.entry;
        for (const { source, entry } of imports) {
          if (versionOf(entry) === versionOf(first)) continue;
          const twin = twinOf(entry);
          context.report({
            node: source,
            messageId: 'mixed',
            data: { first, entry, twin, version: versionOf(first) },
            suggest: [
              {
                messageId: 'replace',
                data: { twin },
                fix: (fixer) => fixer.replaceText(source, quoted(twin, source.raw[0])),
              },
            ],
          });
        }
      },
    };
  },
);
