import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { childOf, childrenOf, findChild } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { docTargetOf, keyOf, ownerOfThis, returnsOtherObject } from '../program/syntax';

const ADDS_MEMBERS = /^(assign|defineProperty|defineProperties|setPrototypeOf)$/;

/** Finds the classes and constructors that get members at run time, and their subclasses. */
export function markOpenClasses(
  { resolver, openClasses }: Model,
  untyped: readonly SourceFile[],
): void {
  const classes = nodesOf(untyped, 'ClassDeclaration');
  const found = new Set([
    ...classes.flatMap((path) => openedByBase(path, resolver)),
    ...openedByCode(untyped, resolver),
    ...classes.filter(returnsOtherObject),
  ]);
  const subclasses = new Map<NodePath | undefined, NodePath[]>();
  for (const path of classes) {
    const base = findChild(path, 'superClass');
    const parent = base && resolver.definitionOf(base);
    if (parent) subclasses.set(parent, [...(subclasses.get(parent) ?? []), path]);
  }
  // A set also visits what is added to it on the way.
  for (const path of found) {
    if (path) openClasses.add(path);
    subclasses.get(path)?.forEach((it) => found.add(it));
  }
  allowAnyStatic(untyped, openClasses);
}

/** A base from an external module opens the class. `extends withStore(Base)` opens `Base` too. */
function openedByBase(path: NodePath, resolver: Resolver): (NodePath | undefined)[] {
  const base = findChild(path, 'superClass');
  if (!base) return [];
  const definition = resolver.definitionOf(base);
  if (!definition?.isCallExpression()) {
    return resolver.externalName(base)?.startsWith('import(') ? [path] : [];
  }
  // The compiler would look for a type with the name of the variable.
  fileOf(path).editor.wrap(rangeOf(base.node), 'React$untyped(', ')');
  const wrappedIn = (it: NodePath): (NodePath | undefined)[] =>
    it.isCallExpression() ?
      childrenOf(it, 'arguments').flatMap(wrappedIn)
    : [resolver.definitionOf(it)];
  return [path, ...wrappedIn(definition)];
}

/** Finds `A.prototype = …`, `this[key] = …`, and calls such as `Object.assign` on `A.prototype` or on `this`. */
function openedByCode(files: readonly SourceFile[], resolver: Resolver): (NodePath | undefined)[] {
  const targets = [
    ...nodesOf(files, 'AssignmentExpression').map((it) => {
      const left = childOf(it, 'left');
      const isComputed = left.isMemberExpression({ computed: true }) && !keyOf(left.node);
      return isComputed ? childOf(left, 'object') : left;
    }),
    ...nodesOf(files, 'CallExpression')
      .filter(({ node }) => ADDS_MEMBERS.test(keyOf(node.callee) ?? ''))
      .map((it) => findChild(it, 'arguments')),
  ];
  return targets.map((target) => {
    if (target?.isThisExpression()) {
      const owner = ownerOfThis(target);
      const holder = owner?.parentPath?.isClassBody() ? owner.parentPath.parentPath : owner;
      return holder ?? undefined;
    }
    const isPrototype = target?.isMemberExpression() && keyOf(target.node) === 'prototype';
    return isPrototype ? resolver.definitionOf(childOf(target, 'object')) : undefined;
  });
}

/** A warning about `this` in static code does not name the class, so the filter cannot drop it. */
function allowAnyStatic(files: readonly SourceFile[], open: ReadonlySet<NodePath>): void {
  for (const self of nodesOf(files, 'ThisExpression')) {
    const member = self.findParent(({ parent }) => parent.type === 'ClassBody');
    const holder = member?.parentPath?.parentPath;
    if (!member || !holder || !open.has(holder)) continue;
    if (member.node.type === 'StaticBlock' || ('static' in member.node && member.node.static)) {
      fileOf(self).editor.annotate(docTargetOf(holder), '@suppress {missingProperties}');
    }
  }
}
