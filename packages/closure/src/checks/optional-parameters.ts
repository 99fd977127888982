import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Model } from '../model/model';
import { docOfFunction } from '../model/shapes';
import { docOf, hasTag, typeOfTag } from '../program/jsdoc';
import { childOf, childrenOf } from '../program/paths';
import { nodesOf } from '../program/source-file';
import { FUNCTION_TYPES, keyOf } from '../program/syntax';
import { parametersFor, typeInline } from './shape-types';

/**
 * Marks parameters as optional where an untyped function is used that way: a call leaves them out,
 * or they follow one with a default. The compiler would hold them all to be required.
 */
export function inferOptionalParameters(model: Model): void {
  const files = model.files.filter(({ isDependency }) => !isDependency);
  const fewestArguments = new Map<NodePath | string | undefined, number>();
  for (const call of nodesOf(files, 'CallExpression', 'OptionalCallExpression', 'NewExpression')) {
    const callee = childOf(call, 'callee');
    const target = model.resolver.definitionOf(callee) ?? keyOf(callee.node);
    const count = call.node.arguments.length;
    fewestArguments.set(target, Math.min(count, fewestArguments.get(target) ?? count));
  }
  const typed = new Set(
    model.components.flatMap((component) =>
      (['props', 'state', 'context'] as const).flatMap((shape) =>
        component[shape] ? parametersFor(component, shape) : [],
      ),
    ),
  );

  for (const path of nodesOf(files, ...FUNCTION_TYPES, 'ObjectMethod', 'ClassMethod')) {
    const { params } = path.node;
    const counts = calledAs(path).map((it) => fewestArguments.get(it) ?? params.length);
    const firstDefault = params.findIndex(({ type }) => type === 'AssignmentPattern');
    const required = Math.min(...counts, firstDefault === -1 ? params.length : firstDefault);
    if (required >= params.length || hasTypes(path)) continue;
    const optional = childrenOf(path, 'params').slice(required);
    if (optional.some((it) => typed.has(it))) continue;
    for (const parameter of optional) {
      if (parameter.isAssignmentPattern() || parameter.isRestElement()) continue;
      typeInline(model, parameter, '?=');
    }
  }
}

/** What the calls of a function are counted under: itself, its class, or its name as a method. */
function calledAs(path: NodePath<t.Function>): (NodePath | string)[] {
  const { node, parent, parentPath } = path;
  if ('kind' in node && node.kind === 'set') return [path];
  if ('kind' in node && node.kind === 'constructor') return [parentPath.parentPath ?? path];
  const holder = parent.type === 'AssignmentExpression' ? parent.left : parent;
  return [path, keyOf(node) ?? keyOf(holder) ?? path];
}

function hasTypes(path: NodePath<t.Function>): boolean {
  const doc = docOfFunction(path);
  const isInline = path.node.params.some((it) => docOf(it));
  return isInline || hasTag(doc, 'override') || typeOfTag(doc, 'param', 'type') !== undefined;
}
