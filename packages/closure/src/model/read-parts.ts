import type { NodePath } from '@babel/traverse';
import { docOf, hasTag } from '../program/jsdoc';
import { childOf, childrenOf, findChild } from '../program/paths';
import { report, type Program } from '../program/program';
import { fileOf } from '../program/source-file';
import { dottedName, entriesOf, isCastToUnknown, keyOf, unwrap } from '../program/syntax';
import type { Component, Member, Parent, Parts } from './component';

/** Gives the model of a definition. An object literal has one only when asked for as a mixin. */
export type Lookup = (definition: NodePath | undefined, isMixin?: boolean) => Component | undefined;

const STATIC_SPEC_KEYS = ['propTypes', 'contextTypes', 'childContextTypes', 'displayName'];
const WRAPPERS = ['React.memo', 'React.forwardRef'];

/** Reads a component from any of the ways to write one, or gives nothing if this is none. */
export function readParts(path: NodePath, program: Program, lookup: Lookup): Parts | undefined {
  const callee = program.resolver.calleeName(path) ?? '';
  if (callee === 'React.createClass') return readSpec('createClass', path, program, lookup);
  if (callee === 'React.createMixin' || path.node.type === 'ObjectExpression') {
    return readSpec('mixin', path, program, lookup);
  }
  if (path.isClass()) return readClass(path, program, lookup);
  const isFunction = path.isFunction() || WRAPPERS.includes(callee);
  return isFunction ? readFunction(path, program, lookup) : undefined;
}

/** Refers to a component from the file of `user`, in which a name from another module is no good. */
export function parentFor(component: Component, reference: NodePath, user: NodePath): Parent {
  const isVisible = fileOf(reference) === fileOf(user) || !fileOf(reference).isModule;
  const typeName = component.declaration && isVisible ? dottedName(reference.node) : undefined;
  return { component, reference, typeName };
}

function memberOf(name: string, path: NodePath, value: NodePath | undefined): Member {
  const isOnValue = value?.isFunction() && docOf(value.node) && !docOf(path.node);
  return { name, path, value, docTarget: isOnValue ? value.node : path.node };
}

function byName(members: readonly Member[]): Map<string, Member> {
  return new Map(members.map((member) => [member.name, member]));
}

function assignedTo(definition: NodePath, { resolver }: Program): Member[] {
  return resolver
    .assignmentsTo(definition)
    .map(({ name, path, value }) => memberOf(name, path, value));
}

function noParts(kind: Parts['kind']): Parts {
  return {
    kind,
    spec: undefined,
    render: undefined,
    members: new Map(),
    statics: new Map(),
    abstracts: new Map(),
    parents: [],
    isPure: false,
    isOpaque: false,
  };
}

function readSpec(kind: Parts['kind'], path: NodePath, program: Program, lookup: Lookup): Parts {
  const { resolver } = program;
  const parents: Parent[] = [];
  let isPure = false;
  let isOpaque = false;

  function giveUp(culprit: NodePath, problem: string, remedy: string): void {
    isOpaque = true;
    if (isCastToUnknown(culprit)) return;
    const escape = 'or cast it to leave the component unchecked: /** @type {?} */ (…)';
    report(program, culprit, 'KEYTREE_CANNOT_FOLLOW', `${problem}. ${remedy}, ${escape}.`);
  }

  function readObject(object: NodePath, what: string): Member[] {
    const entries = isCastToUnknown(object) ? undefined : entriesOf(object);
    if (!entries) giveUp(object, `${what} is not an object literal`, 'Write it in place');
    return (entries ?? []).flatMap(({ name, path: property, value, isSpread }) => {
      if (name !== undefined) return [memberOf(name, property, value)];
      const culprit = isSpread ? value : childOf(property, 'key');
      giveUp(culprit, `${what} has keys that are computed at run time`, 'Write them out');
      return [];
    });
  }

  function readMixins(list: NodePath, enclosing: readonly NodePath[] = []): void {
    const array = resolver.definitionOf(list);
    if (array?.node.type !== 'ArrayExpression' || enclosing.includes(array)) {
      return giveUp(list, 'The list of mixins is computed at run time', 'Write it as an array');
    }
    for (const item of childrenOf(array, 'elements')) {
      if (item.node.type === 'SpreadElement') {
        readMixins(childOf(item, 'argument'), [...enclosing, array]);
      } else if (resolver.externalName(item) === 'React.addons.PureRenderMixin') isPure = true;
      else readMixin(item);
    }
  }

  function readMixin(reference: NodePath): void {
    const mixin = lookup(resolver.definitionOf(reference), true);
    if (mixin?.kind !== 'mixin') {
      const problem = 'This mixin is computed at run time, or defined outside the sources';
      return giveUp(reference, problem, 'Name a constant that holds an object literal');
    }
    parents.push(parentFor(mixin, reference, path));
    isPure ||= mixin.isPure;
    isOpaque ||= mixin.isOpaque;
  }

  const spec = (path.node.type === 'CallExpression' && childrenOf(path, 'arguments')[0]) || path;
  const members = byName(readObject(spec, kind === 'mixin' ? 'The mixin' : 'The specification'));
  const mixins = members.get('mixins')?.value;
  const staticsObject = members.get('statics')?.value;
  const statics = staticsObject ? readObject(staticsObject, '"statics"') : [];
  if (mixins) readMixins(mixins);

  const assigned = assignedTo(path, program);
  const abstracts = assigned.filter(
    ({ value, docTarget }) => kind === 'mixin' && !value && !hasTag(docOf(docTarget), 'typedef'),
  );
  for (const member of assigned) {
    // What is assigned to a mixin is mixed in like the rest of it.
    if (kind === 'mixin' && member.value) members.set(member.name, member);
    else if (!abstracts.includes(member)) statics.push(member);
  }
  statics.unshift(...STATIC_SPEC_KEYS.flatMap((key) => members.get(key) ?? []));
  for (const key of [...STATIC_SPEC_KEYS, 'mixins', 'statics']) members.delete(key);

  return {
    ...noParts(kind),
    spec: entriesOf(spec) && unwrap(spec),
    members,
    statics: byName(statics),
    abstracts: byName(abstracts),
    parents,
    isPure,
    isOpaque,
  };
}

function readClass(path: NodePath, program: Program, lookup: Lookup): Parts | undefined {
  const superClass = findChild(path, 'superClass');
  if (!superClass) return undefined;
  const baseName = program.resolver.externalName(superClass);
  const base = lookup(program.resolver.definitionOf(superClass));
  const isPure = baseName === 'React.PureComponent';
  if (!isPure && baseName !== 'React.Component' && base?.kind !== 'class') return undefined;

  const members: Member[] = [];
  const statics: Member[] = [];
  for (const member of childrenOf(childOf(path, 'body'), 'body')) {
    const { node } = member;
    const name = keyOf(node);
    if (name === undefined || !('static' in node)) continue;
    const value = node.type === 'ClassMethod' ? member : findChild(member, 'value');
    (node.static ? statics : members).push(memberOf(name, member, value));
  }
  return {
    ...noParts('class'),
    members: byName(members),
    statics: byName([...statics, ...assignedTo(path, program)]),
    parents: base ? [parentFor(base, superClass, path)] : [],
    isPure,
  };
}

function readFunction(path: NodePath, program: Program, lookup: Lookup): Parts {
  let inner: NodePath | undefined = path;
  while (inner && WRAPPERS.includes(program.resolver.calleeName(inner) ?? '')) {
    const argument: NodePath | undefined = childrenOf(inner, 'arguments')[0];
    inner = argument && unwrap(argument);
  }
  const render = inner?.isFunction() ? inner : undefined;
  const wrapped = inner && !render ? lookup(program.resolver.definitionOf(inner)) : undefined;
  return {
    ...noParts('function'),
    render,
    statics: byName(assignedTo(path, program)),
    parents: inner && wrapped ? [parentFor(wrapped, inner, path)] : [],
    isOpaque: !render && !wrapped,
  };
}
