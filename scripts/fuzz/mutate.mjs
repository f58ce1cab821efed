// Seeded damage to text.

/** The choices behind one input. They depend on the seed and the input's number alone. */
export class Dice {
  constructor(seed, index) {
    this.state = Math.imul(seed, 0x2545f491) ^ Math.imul(index + 1, 0x632be5ab);
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  pick(items) {
    return items[this.below(items.length)];
  }
}

const CHARACTERS = [
  ...'0123456789 +-:./,;_@#%!|*?\\\'"()[]{}<>=^$&~TZPRWeE\t\n\0',
  ...['\u00a0', '\u202f', '\u2212', '\u200f', '\u0301', '\ud800', 'İ', 'ß', 'µ', '٣', '３', '年', '😀'],
];
const WORDS = ['__proto__', 'constructor', 'toString', 'NaN', 'Infinity', 'null', '$&', ' ago', 'weekdays'];
const NUMBERS = [
  ...['0', '00', '-0', '-1', '13', '24', '31', '32', '53', '60', '61', '99', '366', '0000', '9999', '10000'],
  ...['275760', '-271821', '2147483648', '8640000000000', '9007199254740993', '1e308', '1e999', '0.5', '.'],
  ...['9'.repeat(20), '9'.repeat(400), `0.${'0'.repeat(30)}1`],
];

/** Each takes the text, cut in three at random, and gives a new text. */
const EDITS = [
  ([head, , tail]) => head + tail,
  ([head]) => head,
  ([head, piece, tail]) => head + tail + piece,
  ([head, piece, tail]) => head + piece + piece + tail,
  ([head, piece, tail]) => head + piece.toUpperCase() + tail,
  ([head, piece, tail], dice) => head + dice.pick(CHARACTERS) + piece + tail,
  ([head, piece, tail], dice) => head + dice.pick(CHARACTERS) + (piece + tail).slice(1),
  ([head, piece, tail], dice) => head + String.fromCharCode(32 + dice.below(95)) + (piece + tail).slice(1),
  ([head, , tail], dice) => head + dice.pick(WORDS) + tail,
  ([head, ...rest], dice) => head + rest.join('').replace(/\d+/, dice.pick(NUMBERS)),
  ([head, ...rest], dice) => head + rest.join('').replace(/\d/, dice.below(10)),
  ([head, , tail], dice, other) => head + cut(other(), dice)[1] + tail,
  (parts, dice, other) => `${parts.join('')} ${other()}`,
];

function cut(text, dice) {
  const start = dice.below(text.length + 1);
  const end = start + 1 + dice.below(8);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** Repeats a piece up to the limit of 1,000 characters or just beyond, where a slow pattern would show. */
function stretch(text, dice) {
  const [head, piece, tail] = cut(text, dice);
  const unit = dice.pick([piece, piece.slice(0, 1), `${text} `]) || ' ';
  const room = dice.pick([300, 990, 1000, 1100]) - head.length - tail.length;
  return head + unit.repeat(Math.max(0, room / unit.length)) + tail;
}

/** The text after one to four edits. `other` gives another text of its kind to borrow from. */
export function mutate(text, dice, other) {
  for (let edits = dice.pick([1, 1, 1, 2, 2, 4]); edits > 0; edits--) {
    text = dice.pick(EDITS)(cut(text, dice), dice, other);
  }
  return dice.below(100) === 0 ? stretch(text, dice) : text;
}
