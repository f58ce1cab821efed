// Brings the characters that people and programs write into the ones that the grammar knows.

const REWRITES: readonly (readonly [RegExp, string])[] = [
  // Marks of direction and byte order, and other characters that cannot be seen.
  [/\p{Cf}/gu, ''],
  [/\s/g, ' '],
  [/[\p{Pd}−]/gu, '-'],
  [/[‘’]/g, "'"],
  // Chinese, Japanese and Korean dates.
  [/(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号](?:-(?=\d\d?:))?/, '$1-$2-$3 '],
  [/[時时시] ?(\d\d?)[分분] ?(\d\d?)[秒초]/, ':$1:$2'],
  [/[時时시] ?(\d\d?)[分분]/, ':$1'],
  [/[時时]半/, ':30'],
];

/** Replaces full-width forms and every kind of space and dash by their ASCII, and trims the text. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return REWRITES.reduce((result, [from, to]) => result.replace(from, to), text.normalize('NFKC')).trim();
}

/** Takes a stamp out of a log's brackets or PDF's `D:20240515134530+02'00'`, where the time may be cut short. */
export function unwrap(text: string): string {
  const pdf = /^D:(\d{8}(?:\d\d){0,3})(?:(Z)[0']*|([+-]\d\d)'?(\d\d)?'?)?$/.exec(text);
  return pdf ? pdf[1].padEnd(14, '0') + pdf.slice(2).join('') : text.replace(/^\[(.*\d.*)]$/, '$1').trim();
}
