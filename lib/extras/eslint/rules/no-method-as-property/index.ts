import { syntaxRule, typeKnowledgeOf } from '../../analysis/typed-rule';
import { assignmentListeners } from './assignments';
import { readListeners } from './reads';

export const noMethodAsProperty = syntaxRule(
  {
    description: 'Disallow reading a method, or assigning to it, as if it were a property',
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      read: '{{name}} is a method, so this gives the function and not a value. Write {{reader}}.',
      assigned:
        '{{name}} is a method, so assigning to it changes nothing but the method. Call {{name}}(value).',
      overwritten: '{{name}} is a method, so assigning to it changes nothing but the method.',
      replace: 'Write {{reader}}.',
    },
  },
  (context) => {
    const types = typeKnowledgeOf(context);
    return { ...assignmentListeners(context, types), ...(types && readListeners(context, types)) };
  },
);
