import type { TSESTree } from '@typescript-eslint/utils';
import { memberName, wrapped } from './syntax';

const FUNCTION_MEMBER = /^(?:call|apply|bind|name|length|mock.*)$/;

/** What becomes of a member: it is turned into text, a number or a truth, handed on, assigned, or used rightly. */
export type Use = 'coerced' | 'tested' | 'handedOn' | 'assigned' | 'asFunction';

/** What the code around an expression does with it. */
export function useOf(expression: TSESTree.Node): Use {
  const node = wrapped(expression);
  const parent = node.parent!;
  switch (parent.type) {
    case 'CallExpression':
      if (parent.callee === node) return 'asFunction';
      return parent.callee.type === 'Identifier' && /^(?:String|Number|Boolean)$/.test(parent.callee.name)
        ? 'coerced'
        : 'handedOn';
    case 'MemberExpression':
      return parent.object === node && FUNCTION_MEMBER.test(memberName(parent)) ? 'asFunction' : 'coerced';
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? 'handedOn' : 'coerced';
    case 'BinaryExpression': {
      const other = parent.left === node ? parent.right : parent.left;
      const isProbe =
        other.type === 'Identifier'
          ? other.name === 'undefined'
          : other.type === 'Literal' && other.raw === 'null';
      return isProbe || parent.operator === 'instanceof' ? 'asFunction' : 'coerced';
    }
    case 'UnaryExpression':
      return parent.operator === '!' ? 'tested' : /^[-+~]$/.test(parent.operator) ? 'coerced' : 'asFunction';
    case 'AssignmentExpression':
      return parent.left === node ? 'assigned' : parent.operator === '=' ? 'handedOn' : 'coerced';
    case 'AssignmentPattern':
      return parent.left === node ? 'assigned' : 'handedOn';
    case 'Property':
      return parent.parent.type === 'ObjectPattern' && parent.value === node ? 'assigned' : 'handedOn';
    case 'ArrayPattern':
    case 'UpdateExpression':
      return 'assigned';
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? 'tested' : useOf(parent);
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ConditionalExpression':
      return parent.test === node
        ? 'tested'
        : parent.type === 'ConditionalExpression'
          ? useOf(parent)
          : 'handedOn';
    case 'SwitchStatement':
      return 'coerced';
    case 'JSXExpressionContainer':
      return parent.parent.type === 'JSXAttribute' ? 'handedOn' : 'coerced';
    default:
      return 'handedOn';
  }
}
