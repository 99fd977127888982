import { parse } from 'node:path';
import type { NodePath } from '@babel/traverse';
import { fileOf } from '../program/source-file';
import { child, dottedName, keyOf, outermost } from '../program/syntax';
import { isIdentifierName } from '../program/type-syntax';
import type { Resolver } from '../program/resolver';
import type { Declaration } from './component';

/** The fixed name that a definition is given, under which types can be declared for it. */
export function declarationOf(definition: NodePath, resolver: Resolver): Declaration | undefined {
  const { node } = definition;
  const holder = outermost(definition).parentPath as NodePath;
  // A name that is assigned again leads elsewhere, or nowhere.
  const isFixed = (name: NodePath): boolean => resolver.definitionOf(name) === definition;

  if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    return isFixed(child(definition, 'id')) ? inStatement(node.id.name, definition) : undefined;
  }
  if (holder.isVariableDeclarator()) {
    const { id } = holder.node;
    if (id.type !== 'Identifier' || !isFixed(holder.get('id'))) return undefined;
    const declaration = inStatement(id.name, holder.parentPath);
    const hasSiblings = (holder.container as unknown[]).length > 1;
    return declaration && hasSiblings ? { ...declaration, docTarget: holder.node } : declaration;
  }
  if (holder.isAssignmentExpression({ operator: '=' })) {
    const target = child(holder, 'left');
    const name = dottedName(target.node);
    const statement = holder.parentPath;
    if (!name || !statement?.isExpressionStatement() || !isFixed(target)) return undefined;
    const declaration = inStatement(name, statement);
    const namespace = resolver.definitionOf(child(target, 'object'));
    return declaration && { ...declaration, namespace };
  }
  if (holder.isObjectProperty()) {
    const key = keyOf(holder.node);
    const namespace = holder.parentPath;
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
  const statement = path.parentPath?.isExportDeclaration() ? path.parentPath : path;
  return statement.inList ? { name, docTarget: statement.node, statement } : undefined;
}

/** `todo-item.jsx` gives `TodoItem`, which then shows in the compiler's messages. */
function inventName(definition: NodePath): string {
  const { root, name: path } = fileOf(definition);
  const words = parse(path).name.match(/[a-z][a-z\d]*/gi) ?? ['Default'];
  let name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  while (root.scope.hasReference(name) || root.scope.hasGlobal(name) || name.startsWith('React')) {
    name = `$${name}`;
  }
  return name;
}
