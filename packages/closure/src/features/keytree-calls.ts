import type { Model } from '../model/model';
import { entriesIn, namesOf, valuesIn } from '../model/objects';
import { nodesOf, type NodePath } from '../program/node-path';
import { report } from '../program/program';
import { entriesOf, literalValue } from '../program/syntax';

/**
 * A string that is handed to keytree names a key: `matrix([['user']])`, `get(state, 'a.b')`. And
 * `generateCreatorTree` camel-cases its keys, which only works on the names as they were written.
 */
export function namedByKeytreeCalls(model: Model, used: ReadonlySet<string>): string[] {
  const ownFiles = model.files.filter(({ isDependency }) => !isDependency);
  const names: string[] = [];
  const seen = new Set<NodePath>();
  const treeKeys = new Set<string>();
  const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

  for (const call of nodesOf(ownFiles, 'CallExpression')) {
    const callee = model.resolver.calleeName(call);
    if (!callee?.startsWith('keytree.')) continue;
    const values = call.list('arguments').flatMap((argument) => valuesIn(model, argument, seen));
    const strings = values.map(literalValue).filter((value) => typeof value === 'string');
    names.push(...strings.flatMap((text) => text.split(/[.[\]'"]/)));

    const [tree] = call.list('arguments');
    if (callee !== 'keytree.generateCreatorTree' || !tree) continue;
    const keys = namesOf(valuesIn(model, tree).flatMap((value) => entriesIn(model, value)));
    for (const key of keys) treeKeys.add(lettersOf(key));
    if (!entriesOf(model.resolver.definitionOf(tree))) {
      const message =
        'This creator tree is computed at run time, so its keys cannot be kept from renaming, which breaks their camel-casing. Pass an object literal, or a constant that holds one.';
      report(model, tree, 'KEYTREE_CANNOT_FOLLOW', message);
    }
  }
  return [...names, ...[...used].filter((name) => treeKeys.has(lettersOf(name)))];
}
