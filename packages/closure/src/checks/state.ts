import type { NodePath } from '@babel/traverse';
import { fieldsOf, type Component, type Field, type Shape } from '../model/component';
import type { Model } from '../model/model';
import { stateDeclaration } from '../model/shapes';
import { holdersOf } from '../model/uses';
import { childOf, childrenOf } from '../program/paths';
import { report } from '../program/program';
import { fileOf } from '../program/source-file';
import { branchesOf, entriesOf, returnedBy, unwrap } from '../program/syntax';
import { unionOf } from '../program/type-syntax';
import { checkField, declare, restoreKey } from './emit';
import {
  declareFields,
  declareTypedef,
  keysReadFrom,
  listKeys,
  parametersFor,
  recordFor,
  typeHolders,
} from './shape-types';

/** Declares `Comp.State` and `Comp.PartialState`, and checks `this.state` and `setState`. */
export function typeState(model: Model): void {
  for (const component of model.components) {
    const { state, label, kind } = component;
    if (!state || kind === 'function') continue;
    declareFields(model, component, 'state');
    declareTypedef(model, component, 'State', stateType(component, state));
    declareTypedef(model, component, 'PartialState', partialType(state));
    typeHolders(model, component, 'state', `!${label}.State`);
    if (!state.isOpen) declareSetState(model, component);
    checkKeys(model, component, state);
  }
}

function stateType(component: Component, state: Shape): string {
  if (!state.isOpen) return recordFor(fieldsOf(state), ({ type }) => type);
  // A type that could not be taken apart is still the state's, unless a mixin adds to it.
  const isAlone = component.parents.every((parent) => !parent.component.state);
  return (isAlone && stateDeclaration(component, component.self)?.type) || '?';
}

function partialType(state: Shape): string {
  return state.isOpen ? '?' : recordFor(fieldsOf(state), optionalType);
}

function optionalType({ type }: Field): string {
  return unionOf([type, 'undefined']);
}

function declareSetState(model: Model, component: Component): void {
  const { label, props, members } = component;
  if (members.has('setState')) return;
  const partial = `!${label}.PartialState`;
  const parameters = `!${label}.State, ${props ? `!${label}.Props` : '?'}`;
  const update = `${partial}|null|(function(${parameters}): (${partial}|null|undefined))`;
  const doc = `@override @param {${update}} update @param {?Function=} callback`;
  declare(model, component, `/** ${doc} */ ${label}.prototype.setState;`);
}

function checkKeys(model: Model, component: Component, state: Shape): void {
  const { self, label } = component;
  const updates = holdersOf(self, 'setState').flatMap(firstArgument);
  const updaters = updates.map(unwrap).filter((update) => update.isFunction());

  function checkKey(name: string, path: NodePath): void {
    if (state.isOpen || state.fields.has(name)) return;
    const message = `State key "${name}" is not declared by ${label}. ${listKeys(state)}`;
    report(model, path, 'KEYTREE_UNKNOWN_STATE_KEY', message);
  }

  const holders = [
    ...holdersOf(self, 'state'),
    ...parametersFor(component, 'state'),
    ...updaters.flatMap((updater) => childrenOf(updater, 'params').slice(0, 1)),
  ];
  for (const { name, key } of keysReadFrom(holders)) checkKey(name, key);

  const written = [...firstStates(component), ...updates, ...updaters.flatMap(returnedBy)];
  for (const entry of written.flatMap(branchesOf).flatMap((it) => entriesOf(it) ?? [])) {
    const { name, path, value, range } = entry;
    if (name === undefined) continue;
    checkKey(name, path);
    const field = state.fields.get(name);
    if (!field || !range || fileOf(path) !== fileOf(component.definition)) continue;
    const subject = `State key "${name}" of ${label}`;
    checkField(model, value, field, { origin: path, range, subject });
    restoreKey(path, name);
  }
}

function firstArgument(callee: NodePath): NodePath[] {
  const call = callee.key === 'callee' ? callee.parentPath : undefined;
  return call ? childrenOf(call, 'arguments').slice(0, 1) : [];
}

/** The expressions that a component's state starts from. */
function firstStates({ members, self }: Component): NodePath[] {
  const method = members.get('getInitialState')?.value;
  const assignments = holdersOf(self, 'state').flatMap(({ key, parentPath }) =>
    key === 'left' && parentPath?.isAssignmentExpression() ? [childOf(parentPath, 'right')] : [],
  );
  return [method ? returnedBy(method) : [], members.get('state')?.value ?? [], assignments].flat();
}
