import { fieldsOf, type Component, type Field, type Shape } from '../model/component';
import type { Model } from '../model/model';
import { holdersOf } from '../model/uses';
import { withEmptyTypes } from '../model/validators';
import { childOf, childrenOf } from '../program/paths';
import { report } from '../program/program';
import { isUndefined, keyOf, literalValue, type Entry } from '../program/syntax';
import { unionOf } from '../program/type-syntax';
import { checkField, restoreKey } from './emit';
import {
  declareFields,
  declareTypedef,
  keysReadFrom,
  listKeys,
  parametersFor,
  recordFor,
  typeHolders,
} from './shape-types';

/** The props that any component may be given. */
const BUILT_IN_PROPS = ['children', 'key', 'ref'];

/** Declares `Comp.Props`, and checks what a component reads from its props and its defaults. */
export function typeProps(model: Model): void {
  for (const component of model.components) {
    const { props, label } = component;
    if (!props) continue;
    const defaults = defaultsOf(component);
    const fields = fieldsOf(props);
    if (!props.fields.has('children')) {
      const path = component.definition;
      fields.push({ name: 'children', path, type: '?', isRequired: false, emptyTypes: [] });
    }
    const record = recordFor(fields, (field) => typeWhenRead(field, defaults));
    declareFields(model, component, 'props');
    declareTypedef(model, component, 'Props', props.isOpen ? '?' : record);
    typeHolders(model, component, 'props', `!${label}.Props`);
    checkReads(model, component, props);
    checkDefaults(model, component, props);
  }
}

/** The default of each prop that has one, in `defaultProps` or in the function's parameter. */
function defaultsOf(component: Component): Map<string | undefined, Entry['value']> {
  const defaults = [...(component.defaults ?? [])].map(([name, it]) => [name, it.value] as const);
  const [parameter] = component.render ? parametersFor(component, 'props') : [];
  const properties = parameter?.isObjectPattern() ? childrenOf(parameter, 'properties') : [];
  const inParameter = properties
    .filter((it) => it.isObjectProperty() && it.node.value.type === 'AssignmentPattern')
    .map((it) => [keyOf(it.node), childOf(childOf(it, 'value'), 'right')] as const);
  return new Map([...inParameter, ...defaults]);
}

function typeWhenRead(field: Field, defaults: ReturnType<typeof defaultsOf>): string {
  const value = defaults.get(field.name);
  if (!value || isUndefined(value)) return withEmptyTypes(field);
  return literalValue(value) === null ? unionOf([field.type, 'null']) : field.type;
}

function checkReads(model: Model, component: Component, props: Shape): void {
  const holders = [...holdersOf(component.self, 'props'), ...parametersFor(component, 'props')];
  for (const { name, key } of keysReadFrom(holders)) {
    if (!isKnownProp(props, name)) reportUnknownProp(model, key, component, name);
  }
}

function checkDefaults(model: Model, component: Component, props: Shape): void {
  const member = component.members.get('getDefaultProps') ?? component.statics.get('defaultProps');
  for (const [name, entry] of component.defaults ?? []) {
    // A default that is written elsewhere may be shared, and is out of the types' scope.
    if (!member || !entry.path.findParent((it) => it === member.path)) continue;
    const field = props.fields.get(name);
    const subject = `The default of prop "${name}" of ${component.label}`;
    if (field) checkProp(model, entry, { ...field, emptyTypes: ['null', 'undefined'] }, subject);
    else if (!isKnownProp(props, name)) reportUnknownProp(model, entry.path, component, name);
  }
}

export function isKnownProp(props: Shape, name: string): boolean {
  return props.isOpen || props.fields.has(name) || BUILT_IN_PROPS.includes(name);
}

export function reportUnknownProp(
  model: Model,
  path: Entry['path'],
  { label, props }: Component,
  name: string,
): void {
  const message = `Prop "${name}" is not declared by ${label}. ${props ? listKeys(props) : ''}`;
  report(model, path, 'KEYTREE_UNKNOWN_PROP', message);
}

/** Checks the value that is written for one prop. */
export function checkProp(model: Model, entry: Entry, field: Field, subject: string): void {
  const { path, value, range } = entry;
  const literal = literalValue(value);
  if (field.choices && literal != null && !field.choices.includes(literal)) {
    const choices = field.choices.map((choice) => JSON.stringify(choice)).join(', ');
    const message = `${subject} must be one of ${choices}, but is ${JSON.stringify(literal)}.`;
    return report(model, path, 'KEYTREE_INVALID_PROP_VALUE', message);
  }
  if (!range) return;
  checkField(model, value, field, { origin: path, range, subject });
  restoreKey(path, field.name);
}
