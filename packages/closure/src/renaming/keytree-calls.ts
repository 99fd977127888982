import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { valuesIn } from '../model/objects';
import { childOf, childrenOf, isOneOf } from '../program/paths';
import { nodesOf } from '../program/source-file';
import { report } from '../program/program';
import { entriesOf, literalValue } from '../program/syntax';

/**
 * The names that keytree makes keys of at run time. A string that is handed to it names a key:
 * `matrix([['user']])`, `get(state, 'a.b')`. And `generateCreatorTree` camel-cases its keys, which
 * only works on the names as they were written. `used` is every property name in the program.
 */
export function namedByKeytreeCalls(model: Model, used: ReadonlySet<string>): string[] {
  const seen = new Set<NodePath>();
  const strings: unknown[] = [];
  const treeKeys = new Set<string>();

  for (const call of nodesOf(model.files, 'CallExpression')) {
    const callee = model.resolver.calleeName(call);
    if (!callee?.startsWith('keytree.')) continue;
    const [first, ...others] = childrenOf(call, 'arguments');
    if (!first) continue;
    for (const value of [first, ...others].flatMap((it) => valuesIn(model, it, seen))) {
      strings.push(literalValue(value));
    }
    if (callee === 'keytree.generateCreatorTree') {
      for (const key of keysOfTree(model, first, [])) treeKeys.add(lettersOf(key));
    }
  }
  return [
    ...strings.flatMap((text) => (typeof text === 'string' ? text.split(/[.[\]'"]/) : [])),
    ...[...used].filter((name) => treeKeys.has(lettersOf(name))),
  ];
}

/** What `ADD_ITEM` and `addItem` have in common. */
function lettersOf(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}

function keysOfTree(model: Model, branch: NodePath, enclosing: readonly NodePath[]): string[] {
  const { resolver } = model;
  const object = resolver.definitionOf(branch);
  const entries = object && !enclosing.includes(object) ? entriesOf(object) : undefined;
  if (!object || !entries) return refuse(model, branch);

  return entries.flatMap(({ name, path, value, isSpread }) => {
    if (isSpread) return keysOfTree(model, value, [...enclosing, object]);
    const computedKey =
      name === undefined ? resolver.definitionOf(childOf(path, 'key')) : undefined;
    const key = computedKey ? literalValue(computedKey) : name;
    if (typeof key !== 'string') return refuse(model, path);
    const leaf = resolver.definitionOf(value);
    const isLeaf =
      leaf ?
        leaf.isFunction() || isOneOf(leaf, 'NullLiteral', 'ArrayExpression')
      : resolver.externalName(value) !== undefined;
    return isLeaf ? [key] : [key, ...keysOfTree(model, value, [...enclosing, object])];
  });
}

function refuse(model: Model, culprit: NodePath): string[] {
  const message =
    'This part of a creator tree is computed at run time, so its keys cannot be kept from renaming, which would break their camel-casing. Write it as an object literal or, if it is a payload function, as [payload].';
  report(model, culprit, 'KEYTREE_CANNOT_FOLLOW', message);
  return [];
}
