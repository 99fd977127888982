import type { NodePath } from '@babel/traverse';
import {
  fieldsOf,
  LIFECYCLE_PARAMETERS,
  lineageOf,
  type Component,
  type Field,
  type Member,
  type Shape,
  type ShapeName,
} from '../model/component';
import type { Model } from '../model/model';
import { docOfFunction, fieldTypedef, isPrimitive } from '../model/shapes';
import { usesOf, type KeyUse } from '../model/uses';
import { docOf, hasTag } from '../program/jsdoc';
import { noted } from '../program/notes';
import { childrenOf } from '../program/paths';
import { fileOf } from '../program/source-file';
import { keyOf } from '../program/syntax';
import { membersOf, recordOf } from '../program/type-syntax';
import { declare, typeInline } from './emit';

// What props, state and context have in common.

/** Declares `Comp.Name` as a type, unless the user has a use of their own for that name. */
export function declareTypedef(model: Model, owner: Component, name: string, type: string): void {
  if (owner.statics.has(name)) return;
  declare(model, owner, `/** @typedef {${type}} */ ${owner.label}.${name};`);
}

/** Declares a typedef for each field whose type other files could not write. */
export function declareFields(model: Model, component: Component, shape: ShapeName): void {
  for (const { name, type, itemType, path, isOverridden = false } of fieldsOf(component[shape])) {
    const typedef = fieldTypedef(component.label, shape, name);
    const declareAs = (target: string, as: string | undefined): void => {
      if (as === undefined || as === '?' || membersOf(as).every(isPrimitive)) return;
      const purpose = { origin: path, isUsers: isOverridden };
      declare(model, component, `/** @typedef {${as}} */ ${target};`, purpose);
    };
    declareAs(typedef, type);
    declareAs(`${typedef}$item`, itemType);
  }
}

export function recordFor(fields: readonly Field[], typeOf: (field: Field) => string): string {
  return recordOf(fields.map((field) => [field.name, typeOf(field)]));
}

/** Gives `type` to the instance's property, and to each parameter that React passes it in. */
export function typeHolders(
  model: Model,
  component: Component,
  shape: ShapeName,
  type: string,
): void {
  if (!component.declaration) return;
  if (component.kind !== 'function') {
    declare(model, component, `/** @type {${type}} */ ${component.label}.prototype.${shape};`);
  }
  for (const parameter of parametersFor(component, shape)) {
    // A subclass hands its own props, of another type, to the constructor of its base.
    if (keyOf(parameter.parent) !== 'constructor') {
      typeParameter(model, parameter, type);
    }
  }
}

/** The keys that are read from an object, apart from those that every object has. */
export function keysReadFrom(holders: readonly NodePath[]): KeyUse[] {
  return usesOf(holders).keys.filter(({ name }) => !(name in Object.prototype));
}

export function parametersFor(component: Component, shape: ShapeName): NodePath[] {
  const parameterOf = (
    method: NodePath | undefined,
    order: readonly (string | undefined)[],
  ): NodePath[] => {
    const isOwn = method?.isFunction() && fileOf(method) === fileOf(component.definition);
    const parameter = method && isOwn && childrenOf(method, 'params')[order.indexOf(shape)];
    return parameter ? [parameter] : [];
  };
  return [
    ...parameterOf(component.render, component.context ? ['props', 'context'] : ['props']),
    ...[...LIFECYCLE_PARAMETERS].flatMap(([name, order]) =>
      parameterOf((component.members.get(name) ?? component.statics.get(name))?.value, order),
    ),
    ...lineageOf(component)
      .flatMap(({ abstracts }) => [...abstracts.values()])
      .flatMap((it) => parameterOf(component.members.get(it.name)?.value, shapesTakenBy(it))),
  ];
}

/** In an abstract method, `ReactProps` and `ReactState` stand for those of each component. */
function shapesTakenBy({ docTarget }: Member): (string | undefined)[] {
  const tags = docOf(docTarget)?.value.matchAll(/@param\b(?:\s*\{!?React(Props|State)\})?/g) ?? [];
  return [...tags].map(([, shape]) => shape?.toLowerCase());
}

function typeParameter(model: Model, parameter: NodePath, type: string): void {
  const isTyped = hasTag(docOfFunction(parameter.parentPath as NodePath), 'param', 'type');
  if (isTyped || !(parameter.isIdentifier() || parameter.isObjectPattern())) return;
  typeInline(parameter, noted(model.notes, parameter, `/** ${type} */ `));
}

/** Ends a message about an unknown key with those that exist. */
export function listKeys(shape: Shape): string {
  const names = [...shape.fields.keys()];
  return names.length === 0 ? 'It declares none.' : `It declares: ${names.join(', ')}.`;
}
