import * as carbon from 'carbon-datetime/v3';
import 'carbon-datetime/locales';
import { runChain } from './chain.mjs';

const { Carbon, CarbonInterval, CarbonPeriod } = carbon;

const LOCALES =
  'en en_GB ar cs da de el es fa fi fr he hi hr hu id it ja ko nb nl pl pt_BR ro ru sv th tr uk vi zh_CN'.split(
    ' ',
  );
const SAMPLES = [
  'second tuesday of next month 9am',
  "Carbon.parse('last day of next month').subWeekdays(2).setTime(9, 30)",
  "Carbon.now().diff('1 January next year').forHumans({ parts: 3, join: true })",
  "CarbonInterval.make('95 minutes').cascade()",
  "CarbonPeriod.monthly({ start: '2025-01-31', recurrences: 4 })",
  '31/12/2024',
];
const LISTED_DATES = 12;
const IS_CHAIN = /^\s*(?:new\s+\w+\(|[A-Z]\w*\.[A-Za-z]\w*\s*(?:[(.]|$)|(?:now|today)\()/;

const byId = (id) => document.getElementById(id);

/** Text only ever reaches the page through `textContent`, so it cannot become markup. */
function element(tag, textContent) {
  return Object.assign(document.createElement(tag), { textContent });
}

function firstDates(period) {
  const lines = [];
  for (const date of period) {
    if (lines.length === LISTED_DATES) return [...lines, '…'];
    lines.push(date.isoFormat('llll'));
  }
  return lines;
}

function describe(value) {
  if (value instanceof Date) {
    const date = Carbon.instance(value);
    return {
      Date: date.isoFormat('LLLL'),
      Exactly: date.format('Y-m-d H:i:s.u P e'),
      'From now': date.diffForHumans(),
      JSON: date.toJSON(),
    };
  }
  if (value instanceof CarbonInterval) return { Interval: value.forHumans(), JSON: value.toJSON() };
  if (value instanceof CarbonPeriod)
    return { Period: value.toIso8601String(), Dates: firstDates(value).join('\n') };
  if (typeof value === 'function') return { Value: 'A method or a class. Call it with parentheses.' };
  return { Value: typeof value === 'object' ? JSON.stringify(value, null, 2) : String(value) };
}

function show() {
  let rows = {};
  let message = '';
  try {
    Carbon.setDefaultTimezone(byId('zone').value);
    Carbon.setLocale(byId('locale').value);
    const text = byId('input').value;
    rows = describe(
      IS_CHAIN.test(text) ? runChain(text, carbon) : (Carbon.tryParse(text) ?? Carbon.parseFromLocale(text)),
    );
  } catch (error) {
    message = `${error.name}: ${error.message}`;
  }
  Object.assign(byId('error'), { textContent: message, hidden: !message });
  byId('result').replaceChildren(
    ...Object.entries(rows).flatMap(([name, text]) => [element('dt', name), element('dd', text)]),
  );
}

const hostZone = Carbon.getDefaultTimezone().getName();
const zones = new Set([hostZone, 'UTC', ...carbon.CarbonTimeZone.listIdentifiers()]);
byId('zone').append(...[...zones].map((zone) => new Option(zone, zone)));
byId('locale').append(
  ...LOCALES.map((id) => new Option(`${id}: ${new carbon.Language(id).getNativeName()}`, id)),
);

for (const sample of SAMPLES) {
  const button = byId('samples').appendChild(element('li', '')).appendChild(element('button', sample));
  button.addEventListener('click', () => {
    byId('input').value = sample;
    show();
  });
}

for (const id of ['input', 'zone', 'locale']) byId(id).addEventListener('input', show);
show();
