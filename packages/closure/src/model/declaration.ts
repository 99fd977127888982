import { parse } from 'node:path';
import type { NodePath } from '@babel/traverse';
import { childOf, childrenOf, findChild, isOneOf } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { fileOf, nodesOf } from '../program/source-file';
import { dottedName, keyOf, outermost } from '../program/syntax';
import { isIdentifierName } from '../program/type-syntax';
import type { Declaration } from './component';

/** The fixed name that a definition is given, under which types can be declared for it. */
export function declarationOf(definition: NodePath, resolver: Resolver): Declaration | undefined {
  const { node } = definition;
  const holder = outermost(definition).parentPath as NodePath;
  // A name that is assigned again leads elsewhere, or nowhere.
  const isFixed = (name: NodePath): boolean => resolver.definitionOf(name) === definition;

  if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    return isFixed(childOf(definition, 'id')) ? inStatement(node.id.name, definition) : undefined;
  }
  if (holder.isVariableDeclarator()) {
    const { id } = holder.node;
    if (id.type !== 'Identifier' || !isFixed(childOf(holder, 'id'))) return undefined;
    const declarations = holder.parentPath as NodePath;
    const declaration = inStatement(id.name, declarations);
    const hasSiblings = childrenOf(declarations, 'declarations').length > 1;
    return declaration && hasSiblings ? { ...declaration, docTarget: holder.node } : declaration;
  }
  if (holder.isAssignmentExpression() && holder.node.operator === '=') {
    const target = childOf(holder, 'left');
    const name = dottedName(target.node);
    const statement = holder.parentPath;
    if (!name || !statement?.isExpressionStatement() || !isFixed(target)) return undefined;
    const declaration = inStatement(name, statement);
    const owner = findChild(target, 'object');
    const namespace = owner && resolver.definitionOf(owner);
    return declaration && { ...declaration, namespace };
  }
  if (holder.isObjectProperty()) {
    const key = keyOf(holder.node);
    const namespace = holder.parentPath as NodePath;
    const isExported = outermost(namespace).parentPath?.isExportDefaultDeclaration();
    const owner = isExported ? undefined : declarationOf(namespace, resolver);
    if (!owner || key === undefined || !isIdentifierName(key)) return undefined;
    return { ...owner, name: `${owner.name}.${key}`, docTarget: holder.node, namespace };
  }
  // A function declaration is hoisted, and as a constant it would not be.
  if (holder.isExportDefaultDeclaration() && node.type !== 'FunctionDeclaration') {
    const name = inventName(definition);
    return { name, docTarget: holder.node, statement: holder, isInvented: true };
  }
  return undefined;
}

function inStatement(name: string, path: NodePath): Declaration | undefined {
  const statement =
    isOneOf(path.parentPath, 'ExportNamedDeclaration', 'ExportDefaultDeclaration') ?
      path.parentPath
    : path;
  const isInBlock = isOneOf(statement.parentPath, 'Program', 'BlockStatement', 'SwitchCase');
  return isInBlock ? { name, docTarget: statement.node, statement } : undefined;
}

/** `todo-item.jsx` gives `TodoItem`, which then shows in the compiler's messages. */
function inventName(definition: NodePath): string {
  const path = fileOf(definition).name;
  const taken = new Set(
    nodesOf([fileOf(definition)], 'Identifier', 'JSXIdentifier').map(({ node }) => node.name),
  );
  const words = parse(path).name.match(/[a-z][a-z\d]*/gi) ?? ['Default'];
  let name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  while (taken.has(name) || name.startsWith('React')) {
    name = `$${name}`;
  }
  return name;
}
