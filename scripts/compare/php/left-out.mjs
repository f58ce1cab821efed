// The names of PHP that are missing on purpose: the table "Left out" of docs/porting-from-php.md.

const EVERYWHERE =
  /^(__|raw(?!Format))|^(setUtf8|useMicrosecondsFallback|isMicrosecondsFallbackEnabled|getLastErrors|toDateTimeImmutable|toDateInterval|toDatePeriod|createFrom(Interface|Immutable|Mutable)|(start|end)OfTime|getLocation|listAbbreviations|getClock|enableFloatSetters|getFactorWithDefault)$/;
const INTERNALS =
  /^(getIsoUnits|getAltNumber|translateWith|getTranslationMessageWith|getFormatsToIsoReplacements|cleanupDumpProperties|dateTraitClone|baseMixin|baseDebugInfo|handleTestNowClosure|ISO_FORMAT_REGEXP|SPECIAL_TRANSLATIONS)$/;
const GLOBAL_SWITCH = /StrictMode|Overflow|HumanDiffOption|[lL]ocale|[tT]ranslat/;

export function isLeftOut({ family, kind, name, staticsOfDates }) {
  if (EVERYWHERE.test(name) || INTERNALS.test(name)) return true;
  if (family === 'factory') return staticsOfDates.has(name);
  return (family === 'interval' || family === 'period') && kind === 'static' && GLOBAL_SWITCH.test(name);
}
