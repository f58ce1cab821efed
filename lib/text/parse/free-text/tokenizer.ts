// Cuts free text into tokens: at each place, the rule that matches the most characters wins.
import { memoize } from '../../../support/cache';
import { type Action, GRAMMAR, type Role, type Rule } from './grammar';
import { PIECES, type Store } from './grammar-pieces';

interface CompiledRule {
  readonly role: Role;
  readonly regex: RegExp;
  /** One for each group. */
  readonly stores: readonly (Store | undefined)[];
  readonly action: Action | undefined;
}

export interface Token {
  readonly rule: CompiledRule;
  readonly match: RegExpExecArray;
}

/** Lets small letters match capitals too, inside and outside character classes. */
function inEitherCase(source: string): string {
  return source.replace(/\\.|\[.*?]|[a-z]/g, (part) => {
    if (part[0] === '\\') return part;
    const letters = part.replace(/\\.|([a-z](?:-[a-z])?)|./g, '$1').toUpperCase();
    return part[0] === '[' ? part.replace(/^\[\^?/, `$&${letters}`) : `[${part}${letters}]`;
  });
}

/** No token ends inside a number or a word, so the rest of one can never pass as something else. Only `amZ` is two. */
const BOUNDARY = '(?!(?<=\\d)\\d|(?<=[a-zA-Z])(?!(?<=[aApP][mM])Z)[a-zA-Z])';

function compile([role, pattern, action]: Rule): CompiledRule {
  const stores: (Store | undefined)[] = [];
  // Each piece and each plain capturing group becomes one group.
  const source = pattern.replace(/<(\w+)>|(?<!\\)\((?!\?)/g, (group, name?: string) => {
    stores.push(name ? PIECES[name][1] : undefined);
    return name ? `(${PIECES[name][0]})` : group;
  });
  return { role, regex: new RegExp(`(?:${inEitherCase(source)})${BOUNDARY}`, 'y'), stores, action };
}

const compileOnce = memoize(compile);

const rulesStartingWith = memoize((lead: string) =>
  GRAMMAR.flatMap(([start, rules]) => (start.test(lead) ? rules.map(compileOnce) : [])),
);

/** The token that starts at a place in the text, if any does. */
export function tokenAt(text: string, start: number): Token | undefined {
  let best: CompiledRule | undefined;
  let end = start;
  for (const rule of rulesStartingWith(text.slice(start, start + 2))) {
    rule.regex.lastIndex = start;
    if (rule.regex.test(text) && rule.regex.lastIndex > end) {
      best = rule;
      end = rule.regex.lastIndex;
    }
  }
  if (!best) return undefined;
  // Only the winner pays for its groups.
  best.regex.lastIndex = start;
  const match = best.regex.exec(text);
  return match ? { rule: best, match } : undefined;
}
