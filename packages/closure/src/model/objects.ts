import type { NodePath } from '@babel/traverse';
import { childOf, childrenOf } from '../program/paths';
import type { Program } from '../program/program';
import { branchesOf, entriesOf, type Entry } from '../program/syntax';

/** The entries that an object may have, as far as the literals that make it can be found. */
export function entriesIn(program: Program, object: NodePath, seen = new Set<NodePath>()): Entry[] {
  return branchesOf(object).flatMap((branch) => {
    const definition = program.resolver.definitionOf(branch);
    if (!definition || seen.has(definition)) return [];
    seen.add(definition);
    const callee = program.resolver.calleeName(definition);
    const parts =
      callee === 'Object.assign' || callee === 'Object.freeze' ? childrenOf(definition, 'arguments')
      : definition === branch ? []
      : branchesOf(definition).filter((it) => it !== definition);
    const assigned = program.resolver.assignmentsTo(definition).map(({ name, path, value }) => {
      return { name, path, value: value ?? path, range: undefined, isSpread: false };
    });
    return [
      ...parts.flatMap((part) => entriesIn(program, part, seen)),
      ...withSpreads(program, entriesOf(definition) ?? [], seen),
      ...assigned,
    ];
  });
}

export function withSpreads(
  program: Program,
  entries: readonly Entry[],
  seen?: Set<NodePath>,
): Entry[] {
  return entries.flatMap((entry) =>
    entry.isSpread ? entriesIn(program, entry.value, seen) : [entry],
  );
}

export function namesOf(entries: readonly Entry[]): string[] {
  return entries.map(({ name }) => name).filter((name) => name !== undefined);
}

/** A value and all those inside it, through object literals, array literals and constants. */
export function valuesIn(
  program: Program,
  value: NodePath,
  seen = new Set<NodePath>(),
): NodePath[] {
  return branchesOf(value).flatMap((branch) => {
    const path = program.resolver.definitionOf(branch);
    if (!path || seen.has(path)) return [];
    seen.add(path);
    const inner =
      path.node.type === 'ArrayExpression' ? childrenOf(path, 'elements')
      : path.node.type === 'SpreadElement' ? [childOf(path, 'argument')]
      : path.isFunction() ? []
      : entriesIn(program, path).map((entry) => entry.value);
    return [path, ...inner.flatMap((item) => valuesIn(program, item, seen))];
  });
}
