import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { calledMember, choicesOf, memberName } from './syntax';
import type { TypeKnowledge } from './type-knowledge';

/** An expression that the package will read as a date format. */
export interface FormatArgument {
  readonly node: TSESTree.Node;
  /** `php` for the letters of `format`, `iso` for Moment's tokens in `isoFormat`. */
  readonly dialect: 'php' | 'iso';
  /** The method of a date or factory that takes it. A setting and a `CarbonDate` have none. */
  readonly method?: TSESTree.MemberExpression;
}

/** The position of the format among each method's arguments. */
const POSITIONS = new Map([
  ...`format rawFormat translatedFormat isoFormat isSameAs setToStringFormat serializeUsing createFromFormat
  rawCreateFromFormat createFromLocaleFormat createFromIsoFormat createFromLocaleIsoFormat`
    .split(/\s+/)
    .map((name) => [name, 0] as const),
  ...['hasFormat', 'hasFormatWithModifiers', 'canBeCreatedFromFormat', 'parse'].map(
    (name) => [name, 1] as const,
  ),
]);

/** Listens for formats, as arguments and as the settings `toStringFormat` and `toJsonFormat`. */
export function onFormat(
  types: TypeKnowledge,
  listener: (format: FormatArgument) => void,
): TSESLint.RuleListener {
  return {
    CallExpression(call) {
      const member = calledMember(call);
      const argument = member && call.arguments[POSITIONS.get(memberName(member)) ?? -1];
      const own = argument && types.ownMember(member);
      // An interval has formats of its own, and the second argument of a date's `parse` is a zone.
      if (!own || own.kind === 'interval' || (own.name === 'parse' && own.kind !== 'day')) return;
      const dialect = /isoFormat/i.test(own.name) ? 'iso' : 'php';
      const choices = choicesOf(argument);
      const method = own.kind !== 'day' && choices.length === 1 ? member : undefined;
      for (const node of choices) listener({ node, dialect, method });
    },
    'ObjectExpression > Property[key.name=/^to(String|Json)Format$/]'({
      key,
      value,
      parent,
    }: TSESTree.Property) {
      const isSetting = types
        .expectedOf(parent)
        .flatMap((type) => type.getProperty((key as TSESTree.Identifier).name)?.declarations ?? [])
        .some((declaration) => types.pathInPackage(declaration));
      const receiver = calledMember(parent.parent)?.object;
      if (!isSetting || (receiver && types.always(receiver, (type) => types.kindOf(type) === 'interval')))
        return;
      for (const node of choicesOf(value)) listener({ node, dialect: 'php' });
    },
  };
}
