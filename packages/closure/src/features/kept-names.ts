import type { NodePath } from '@babel/traverse';
import { lineageOf, type Component } from '../model/component';
import type { Element } from '../model/elements';
import type { Model } from '../model/model';
import { holdersOf, usesOf } from '../model/uses';
import { report } from '../program/program';
import { nodesOf } from '../program/source-file';
import {
  branchesOf,
  children,
  entriesOf,
  keyOf,
  literalValue,
  type Entry,
} from '../program/syntax';
import { isIdentifierName } from '../program/type-syntax';
import { domNames } from './dom-names';
import { forwards } from './element-props';

/**
 * The property names that must not be renamed, because something outside the compiled code spells
 * them too: React DOM, a string, or a key that keytree derives at run time. They go into externs.
 * Quoting them instead would fix one use of a name and break the others.
 */
export function keptNames(model: Model, exported: readonly Component[]): string[] {
  const used = namesInUse(model);
  const dom = domNames();
  const kept = [
    ...[...used].filter((name) => dom.has(name)),
    ...model.elements.flatMap((element) => leavingTheProgram(model, element)),
    ...model.components.filter(forwards).flatMap(({ defaults }) => [...(defaults?.keys() ?? [])]),
    ...exported.flatMap(lineageOf).flatMap(propNames),
    ...alsoSpeltAsStrings(model),
    ...namedByKeytreeCalls(model, used),
  ];
  return [...new Set(kept)].filter(isIdentifierName).sort();
}

function namesInUse({ files, elements }: Model): Set<string> {
  const paths = nodesOf(
    files,
    'ObjectProperty',
    'ObjectMethod',
    'MemberExpression',
    'OptionalMemberExpression',
  );
  const attributes = elements.flatMap(({ props }) => props.map(({ name }) => name));
  return new Set([...paths.map(({ node }) => keyOf(node)), ...attributes].filter(isDefined));
}

function isDefined(name: string | undefined): name is string {
  return name !== undefined;
}

/** The entries that an object may have, as far as the literals that make it can be found. */
function entriesIn(model: Model, object: NodePath, seen = new Set<NodePath>()): Entry[] {
  return branchesOf(object).flatMap((branch) => {
    const definition = model.resolver.definitionOf(branch);
    if (!definition || seen.has(definition)) return [];
    seen.add(definition);
    const callee = model.resolver.calleeName(definition);
    const parts =
      callee === 'Object.assign' || callee === 'Object.freeze' ? children(definition, 'arguments')
      : definition === branch ? []
      : branchesOf(definition).filter((it) => it !== definition);
    const assigned = model.resolver.assignmentsTo(definition).map(({ name, path, value }) => {
      return { name, path, value: value ?? path, range: undefined, isSpread: false };
    });
    return [
      ...parts.flatMap((part) => entriesIn(model, part, seen)),
      ...withSpreads(model, entriesOf(definition) ?? [], seen),
      ...assigned,
    ];
  });
}

function withSpreads(model: Model, entries: readonly Entry[], seen?: Set<NodePath>): Entry[] {
  return entries.flatMap((entry) =>
    entry.isSpread ? entriesIn(model, entry.value, seen) : [entry],
  );
}

function namesOf(entries: readonly Entry[]): string[] {
  return entries.map(({ name }) => name).filter(isDefined);
}

/** The props, and style keys, of an element whose reader may be React DOM or some other outsider. */
function leavingTheProgram(model: Model, { target, props, propsObject }: Element): string[] {
  if (target && !forwards(target.component)) return [];
  const entries = [
    ...withSpreads(model, props),
    ...(propsObject ? entriesIn(model, propsObject) : []),
  ];
  const styles = entries.filter(({ name }) => name === 'style');
  return namesOf([...entries, ...styles.flatMap(({ value }) => entriesIn(model, value))]);
}

function propNames({ props, propUses, defaults }: Component): string[] {
  const read = propUses.keys.map(({ name }) => name);
  return [...read, ...(props?.fields.keys() ?? []), ...(defaults?.keys() ?? [])];
}

/** Covers `this.props['size']`, `ref="input"`, and `setState({ [event.target.name]: value })`. */
function alsoSpeltAsStrings({ files, elements, components }: Model): string[] {
  const ownFiles = files.filter(({ isDependency }) => !isDependency);
  const strings = new Set(nodesOf(ownFiles, 'StringLiteral', 'TemplateLiteral').map(literalValue));
  const read = components.flatMap(({ self }) =>
    ['state', 'context', 'refs'].flatMap((holder) => usesOf(holdersOf(self, holder)).keys),
  );
  const names = [
    ...elements.flatMap(({ props }) => namesOf(props)),
    ...components.flatMap(propNames),
    ...read.map(({ name }) => name),
  ];
  return names.filter((name) => strings.has(name));
}

/**
 * A string that is handed to keytree names a key: `matrix([['user']])`, `get(state, 'a.b')`. And
 * `generateCreatorTree` camel-cases its keys, which only works on the names as they were written.
 */
function namedByKeytreeCalls(model: Model, used: ReadonlySet<string>): string[] {
  const ownFiles = model.files.filter(({ isDependency }) => !isDependency);
  const names: string[] = [];
  const treeKeys = new Set<string>();
  const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

  for (const call of nodesOf(ownFiles, 'CallExpression')) {
    const callee = model.resolver.calleeName(call);
    if (!callee?.startsWith('keytree.')) continue;
    const values = children(call, 'arguments').flatMap((argument) => within(model, argument));
    const strings = values.map(literalValue).filter((value) => typeof value === 'string');
    names.push(...strings.flatMap((text) => text.split(/[.[\]'"]/)));

    const [tree] = children(call, 'arguments');
    if (callee !== 'keytree.generateCreatorTree' || !tree) continue;
    const keys = namesOf(within(model, tree).flatMap((value) => entriesIn(model, value)));
    for (const key of keys) treeKeys.add(lettersOf(key));
    if (!entriesOf(model.resolver.definitionOf(tree))) {
      const message =
        'This creator tree is computed at run time, so its keys cannot be kept from renaming, which breaks their camel-casing. Pass an object literal, or a constant that holds one.';
      report(model, tree, 'KEYTREE_CANNOT_FOLLOW', message);
    }
  }
  return [...names, ...[...used].filter((name) => treeKeys.has(lettersOf(name)))];
}

/** A value and all those inside it, through object literals, array literals and constants. */
function within(model: Model, value: NodePath, seen = new Set<NodePath>()): NodePath[] {
  return branchesOf(value).flatMap((branch) => {
    const path = model.resolver.definitionOf(branch);
    if (!path || seen.has(path)) return [];
    seen.add(path);
    const inner =
      path.node.type === 'ArrayExpression' ? children(path, 'elements').filter(({ node }) => node)
      : path.node.type === 'SpreadElement' ? [path.get('argument') as NodePath]
      : path.isFunction() ? []
      : entriesIn(model, path).map((entry) => entry.value);
    return [path, ...inner.flatMap((item) => within(model, item, seen))];
  });
}
