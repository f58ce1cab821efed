// Where a pack does not write what PHP does, on purpose. docs/locales.md lists the same places.

const departure = (locales, php, reason) => ({ locales: locales.split(' '), php, reason });

/** Each has the locales, an expression that PHP's text matches there, and the reason. */
export const DEPARTURES = [
  departure('cs fi fil', /\b(?:at|and|now|yesterday|tomorrow)\b|\d(?:st|nd|rd|th)\b/, 'PHP writes English'),
  departure('ka', /^\dმე-$/, 'what stands before an ordinal is no suffix'),
  departure('bn fa', /[০-৯۰-۹]/, 'digits stay Latin'),
  departure('el fa kk th', /\{\}|:time|^throws$|^L\p{M}/iu, 'PHP leaves a placeholder, or throws'),
  departure('ckb cs de de_AT de_CH et fi hu sl uz_Latn', /^\D*0 /, 'zero takes the case of other counts'),
  departure('hi', /एक|^1 सप्ताह/, 'zero is not one'),
  departure('ar ar_EG ar_SA ckb', /الساعة|لە کاتژمێر/, 'a day of last week is told from one of next week'),
  departure('ja ko zh zh_CN zh_HK zh_TW', /^2[日天일]/, 'there is a word for two days'),
  departure('ko zh zh_CN zh_HK zh_TW', /^[1-4][月월]$/, 'a quarter is not a month'),
  departure('ja', /曜日 /, "both days are put in the locale's own week"),
  departure('ro', /[2-5]\d /, 'from twenty on, a count takes «de»'),
  departure('lt', /^(?:už|po) |(?:0|1\d) (?:mėnesį|savaitę|minutę)/, 'the preposition or the case is wrong'),
  departure('bs', /prošlu/, 'the case is wrong'),
  departure('cs', /^před .*(?:den|dní)/, 'the case is wrong'),
  departure('el', /ένας/, 'the case is wrong'),
  departure('fi', /sekuntia? päästä/, 'the case is wrong'),
  departure('oc', /^(?:\d+\. )?d[e'’]/, 'a month takes «de» only after its day'),
  departure(
    'hr ru sl ta',
    /nekoliko|^21 |^pred .*sekundi?$|^1 சில/,
    'the word does not agree with its count',
  ),
  departure('sw', /saat|wiki mmoja|limoja|masiku/, 'the word is wrong'),
  departure('uk', /рр/, 'the short year is that of PHP Carbon 2'),
  departure('kk', /\d[1-469]0-ші/, 'the ending is wrong'),
  departure('ta', /^ /, 'a day period has no space before it'),
  departure('es_US', /de \d+ de/, 'the day comes before «de» and the month'),
];
