import type { NodePath } from '@babel/traverse';
import { isWrittenForCompiler } from '../checks/foreign-docs';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, hasTag } from '../program/jsdoc';
import { noted } from '../program/notes';
import { childOf, findChild, isOneOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import {
  contains,
  docTargetOf,
  dottedName,
  entriesOf,
  isMember,
  keyOf,
  outermost,
} from '../program/syntax';

/**
 * The compiler splits a local object literal into one `var` for each property. In a loop, all
 * iterations then share those variables. Inlining can move any function's code into a loop, and any
 * literal into a variable, so each literal goes through a function that the compiler cannot see into.
 */
export function keepLiteralsWhole(model: Model): void {
  const { files, resolver, components, notes } = model;
  const specs = new Set(components.map(({ spec }) => spec));
  const namespaces = new Set(components.map((it) => it.declaration?.name.split('.')[0]));
  const updated = new Set(withUnsetUpdates(model));
  for (const literal of nodesOf(files, 'ObjectExpression')) {
    const isAtRisk =
      mayBeSplit(model, literal) || mayBeReordered(model, literal) || updated.has(literal);
    if (specs.has(literal) || !isAtRisk) continue;
    const file = fileOf(literal);
    const declaration = declarationOf(literal, resolver);
    const mayHoldTypes =
      declaration &&
      !declaration.isInvented &&
      (namespaces.has(declaration.name) ||
        docOf(declaration.docTarget) ||
        isWrittenForCompiler(file));
    if (mayHoldTypes) {
      // An enum or a namespace must stay a bare literal.
      const use = noted(notes, literal, `React$use(${declaration.name});`);
      file.editor.addStatement(declaration.statement.node, use);
    } else if (!hasTag(docOf(docTargetOf(literal)), 'enum')) {
      const { start } = rangeOf(docOf(literal.node) ?? literal.node);
      file.editor.wrap({ ...rangeOf(literal.node), start }, 'React$opaque(', ')');
    }
  }
}

/** Whether a literal may become the value of a local variable. */
function mayBeSplit(model: Model, expression: NodePath): boolean {
  const { node, parent, parentPath, listKey } = outermost(expression);
  const holder = parentPath as NodePath;
  if (hasTag(docOf(node), 'lends')) return false;
  switch (parent.type) {
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
    case 'ExportDefaultDeclaration':
      return false;
    case 'VariableDeclarator':
      return parent.id.type !== 'Identifier' || !holder.scope.path.isProgram();
    case 'AssignmentExpression':
      return !isMember(parent.left) || holder.parent.type !== 'ExpressionStatement';
    case 'LogicalExpression':
      // `var app = app || {}` declares a namespace.
      return parent.operator !== '||' || mayBeSplit(model, holder);
    case 'CallExpression':
      return listKey !== 'arguments' || mayBeInlined(model, holder);
    default:
      return true;
  }
}

/** The compiler also reads the literal that is given to `goog.getMsg` and its like. */
function mayBeInlined({ resolver }: Model, call: NodePath): boolean {
  if (dottedName(childOf(call, 'callee').node)?.startsWith('goog.')) return false;
  return resolver.calleeName(call)?.startsWith('keytree.') ?? true;
}

const EFFECTS = /^(Assignment|Await|(Optional)?Call|New|TaggedTemplate|Update|Yield)Expression$/;

/** The compiler may move some properties of a global to variables, and compute those first. */
function mayBeReordered({ resolver }: Model, literal: NodePath): boolean {
  const holder = outermost(literal).parentPath;
  const isNamed = isOneOf(
    holder,
    'VariableDeclarator',
    'AssignmentExpression',
    'ExportDefaultDeclaration',
  );
  if (!isNamed || literal.getFunctionParent()) return false;
  const leavesOf = (path: NodePath): NodePath[] =>
    entriesOf(path)?.flatMap(({ value }) => leavesOf(value)) ?? [path];
  const computed = leavesOf(literal).filter(
    (it) =>
      !it.isFunction() &&
      !it.scope.isPure(it.node, true) &&
      !resolver.calleeName(it)?.startsWith('React'),
  );
  return computed.length > 1 && computed.some(({ node }) => contains(node, EFFECTS));
}

/** The compiler may crash on `totals.sum += 1`, if the literal of a global has no `sum`. */
function withUnsetUpdates({ files, resolver }: Model): NodePath[] {
  return nodesOf(files, 'UpdateExpression', 'AssignmentExpression').flatMap((path) => {
    const target = findChild(path, 'argument') ?? childOf(path, 'left');
    if (path.node.operator === '=' || !isMember(target.node)) return [];
    const object = resolver.definitionOf(childOf(target, 'object'));
    const isSet = entriesOf(object)?.some(({ name }) => name === keyOf(target.node));
    return object && !isSet ? object : [];
  });
}
