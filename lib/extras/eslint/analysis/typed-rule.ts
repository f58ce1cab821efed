import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import { TypeKnowledge } from './type-knowledge';

export type Context<Message extends string> = Readonly<TSESLint.RuleContext<Message, []>>;
export type CarbonRule<Message extends string> = TSESLint.RuleModule<Message>;

interface Description<Message extends string> {
  readonly description: string;
  readonly messages: Record<Message, string>;
  readonly fixable?: 'code';
  readonly hasSuggestions?: true;
}

/** The compiler's view of the file, which typescript-eslint's parser gives if it was asked to. */
export function typeServicesOf(context: Context<string>): ParserServicesWithTypeInformation | undefined {
  const services = context.sourceCode.parserServices;
  return services?.program ? (services as ParserServicesWithTypeInformation) : undefined;
}

/** A rule that reads only syntax. */
export function syntaxRule<Message extends string>(
  { description, ...meta }: Description<Message>,
  create: (context: Context<Message>) => TSESLint.RuleListener,
): CarbonRule<Message> {
  return { meta: { type: 'problem', docs: { description }, schema: [], ...meta }, create };
}

/** What the types say about the file, if it has them and its program uses the package. */
export function typeKnowledgeOf(context: Context<string>): TypeKnowledge | undefined {
  const services = typeServicesOf(context);
  const types = services && new TypeKnowledge(services);
  return types?.hasPackage ? types : undefined;
}

/** A rule that needs types. It skips a file without them, of which `require-type-information` warns. */
export function typedRule<Message extends string>(
  description: Description<Message>,
  create: (context: Context<Message>, types: TypeKnowledge) => TSESLint.RuleListener,
): CarbonRule<Message> {
  return syntaxRule(description, (context) => {
    const types = typeKnowledgeOf(context);
    return types ? create(context, types) : {};
  });
}
