import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { childOf, childrenOf, isOneOf } from '../program/paths';
import { report } from '../program/program';
import { nodesOf } from '../program/source-file';
import { entriesOf, literalValue } from '../program/syntax';

/**
 * The keys of creator trees, as written and camel-cased. `generateCreatorTree` camel-cases them at
 * run time, which only works on the written names. `used` is every property name in the program.
 */
export function creatorTreeKeys(model: Model, used: readonly string[]): string[] {
  const keys = nodesOf(model.files, 'CallExpression')
    .filter((call) => model.resolver.calleeName(call) === 'keytree.generateCreatorTree')
    .flatMap((call) => childrenOf(call, 'arguments').slice(0, 1))
    .flatMap((tree) => keysOfTree(model, tree, []));
  const letters = new Set(keys.map(lettersOf));
  return used.filter((name) => letters.has(lettersOf(name)));
}

/** What `ADD_ITEM` and `addItem` have in common. */
function lettersOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}

function keysOfTree(model: Model, branch: NodePath, enclosing: readonly NodePath[]): string[] {
  const { resolver } = model;
  const object = resolver.definitionOf(branch);
  const entries = object && !enclosing.includes(object) ? entriesOf(object) : undefined;
  if (!object || !entries) return reportComputed(model, branch);

  return entries.flatMap(({ name, path, value, isSpread }) => {
    if (isSpread) return keysOfTree(model, value, [...enclosing, object]);
    const computedKey =
      name === undefined ? resolver.definitionOf(childOf(path, 'key')) : undefined;
    const key = computedKey ? literalValue(computedKey) : name;
    if (typeof key !== 'string') return reportComputed(model, path);
    const leaf = resolver.definitionOf(value);
    const isLeaf =
      leaf ?
        leaf.isFunction() || isOneOf(leaf, 'NullLiteral', 'ArrayExpression')
      : resolver.externalName(value) !== undefined;
    return isLeaf ? [key] : [key, ...keysOfTree(model, value, [...enclosing, object])];
  });
}

function reportComputed(model: Model, culprit: NodePath): string[] {
  const message =
    'This part of a creator tree is computed at run time, so its keys cannot be kept from renaming, which would break their camel-casing. Write it as an object literal or, if it is a payload function, as [payload].';
  report(model, culprit, 'KEYTREE_CANNOT_FOLLOW', message);
  return [];
}
