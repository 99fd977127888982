import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { childOf, childrenOf, findChild } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { docTargetOf, keyOf, ownerOfThis } from '../program/syntax';
import { isWrittenForCompiler } from './foreign-docs';

const ADDS_MEMBERS = /^(assign|defineProperty|defineProperties|setPrototypeOf)$/;

/**
 * Gives the names of the classes and constructors that get members at run time, and of their
 * subclasses. They may have any member, which no type of the compiler can say.
 */
export function findOpenClasses({ files, resolver }: Model): string[] {
  const untyped = files.filter((file) => !isWrittenForCompiler(file));
  const classes = nodesOf(untyped, 'ClassDeclaration');
  const open = new Set([
    ...classes.flatMap((path) => openedByBase(path, resolver)),
    ...openedByCode(untyped, resolver),
  ]);
  const subclasses = new Map<NodePath | undefined, NodePath[]>();
  for (const path of classes) {
    const base = findChild(path, 'superClass');
    const parent = base && resolver.definitionOf(base);
    if (parent) subclasses.set(parent, [...(subclasses.get(parent) ?? []), path]);
  }
  // A set also visits what is added to it on the way.
  for (const path of open) subclasses.get(path)?.forEach((it) => open.add(it));
  allowAnyStatic(untyped, open);
  return [...open].flatMap((path) => (path && nameOf(path)) ?? []);
}

/** A base that stays an import opens the class. `extends withStore(Base)` opens `Base` too. */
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
function allowAnyStatic(files: readonly SourceFile[], open: ReadonlySet<unknown>): void {
  for (const self of nodesOf(files, 'ThisExpression')) {
    const member = self.findParent(({ parent }) => parent.type === 'ClassBody');
    const holder = member?.parentPath?.parentPath;
    if (!member || !holder || !open.has(holder)) continue;
    if (member.node.type === 'StaticBlock' || ('static' in member.node && member.node.static)) {
      fileOf(self).editor.annotate(docTargetOf(holder), '@suppress {missingProperties}');
    }
  }
}

function nameOf(path: NodePath): string | undefined {
  const id = findChild(path.parentPath?.isVariableDeclarator() ? path.parentPath : path, 'id');
  return id?.isIdentifier() ? id.node.name : undefined;
}
