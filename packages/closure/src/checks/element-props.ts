import type { NodePath } from '@babel/traverse';
import {
  fieldsOf,
  lineageOf,
  type Component,
  type Field,
  type Parent,
  type Shape,
} from '../model/component';
import type { Element } from '../model/elements';
import type { Model } from '../model/model';
import { fieldVia } from '../model/shapes';
import { withEmptyTypes } from '../model/validators';
import { rangeOf } from '../program/editor';
import { report } from '../program/program';
import { fileOf } from '../program/source-file';
import { entriesOf, isCastToUnknown, type Entry } from '../program/syntax';
import { unionOf } from '../program/type-syntax';
import { check, checkField } from './emit';
import { checkProp, isKnownProp, reportUnknownProp } from './props';
import { recordFor } from './shape-types';

/** Checks the props and the children of each element, one by one, so each is reported in place. */
export function checkElementProps(model: Model): void {
  for (const element of model.elements) {
    const { target } = element;
    const props = target?.component.props;
    if (!target || !props) continue;
    const fields = fieldsWhenGiven(target, props);
    const { label } = target.component;
    const entries = withoutLiteralSpreads(element.props);
    const hasChildren = element.children.length > 0;

    entries.forEach((entry, index) => {
      const { name, value } = entry;
      const later = entries.slice(index + 1).map((it) => it.name);
      if (hasChildren) later.push('children');
      const field = name === undefined ? undefined : fields.get(name);
      if (entry.isSpread) checkSpread(model, value, without(fields, later), label);
      else if (field) checkProp(model, entry, field, `Prop "${name}" of ${label}`);
      else if (name !== undefined && !isKnownProp(props, name) && !forwards(target.component)) {
        reportUnknownProp(model, entry.path, target.component, name);
      }
    });

    const given = [...entries.map(({ name }) => name), ...(hasChildren ? ['children'] : [])];
    if (element.propsObject) checkWhole(model, element.propsObject, without(fields, given), label);
    else if (!given.includes(undefined))
      reportMissing(model, element, without(fields, given), label);

    const childrenField = fields.get('children');
    if (childrenField) checkChildren(model, element, childrenField, `Prop "children" of ${label}`);
  }
}

/** Whether a component hands its props on, and so may take more than it declares. */
function forwards(component: Component): boolean {
  return lineageOf(component).some(({ propUses, isOpaque }) => propUses.escapes || isOpaque);
}

/** The fields as an element sees them: a prop with a default may be left out. */
function fieldsWhenGiven({ component, typeName }: Parent, props: Shape): Map<string, Field> {
  return new Map(
    fieldsOf(props).map((declared) => {
      const field = fieldVia(typeName, 'props', declared);
      const hasDefault = component.defaults?.has(field.name) ?? true;
      const optional = { isRequired: false, emptyTypes: [...field.emptyTypes, 'undefined'] };
      return [field.name, hasDefault ? { ...field, ...optional } : field];
    }),
  );
}

function without(fields: Map<string, Field>, names: readonly (string | undefined)[]): Field[] {
  return [...fields.values()].filter(({ name }) => !names.includes(name));
}

/** `{...{ a: 1 }}` is checked as `a={1}`. */
function withoutLiteralSpreads(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => {
    const inner = entry.isSpread && !isCastToUnknown(entry.value) && entriesOf(entry.value);
    return inner ? withoutLiteralSpreads(inner) : [entry];
  });
}

/** A spread may leave any prop to the rest of the element, and may be no object at all. */
function checkSpread(model: Model, value: NodePath, fields: Field[], label: string): void {
  const typed = fields.filter(({ type }) => type !== '?');
  const record = recordFor(typed, ({ type }) => unionOf([type, 'null', 'undefined']));
  const mayBeFalsy = !value.isIdentifier() && !value.isMemberExpression();
  const type = unionOf([record, 'null', 'undefined', ...(mayBeFalsy ? FALSY_TYPES : [])]);
  const subject = `The spread props of ${label}`;
  check(model, { origin: value, range: rangeOf(value.node), type, subject });
}

const FALSY_TYPES = ['boolean', 'number', 'string'];

function checkWhole(model: Model, value: NodePath, fields: Field[], label: string): void {
  const { resolver } = model;
  // The compiler knows no key of what `Object.assign` returns.
  const isMerged = resolver.calleeName(resolver.definitionOf(value) ?? value) === 'Object.assign';
  if (value.isSpreadElement() || isMerged) return;
  const demands = fields.filter(({ type, isRequired }) => type !== '?' || isRequired);
  const type = unionOf([recordFor(demands, withEmptyTypes), 'null', 'undefined']);
  const subject = `The props of ${label}`;
  check(model, { origin: value, range: rangeOf(value.node), type, subject });
}

function reportMissing(model: Model, { path }: Element, absent: Field[], label: string): void {
  for (const { name } of absent.filter(({ isRequired }) => isRequired)) {
    report(model, path, 'KEYTREE_MISSING_PROP', `Prop "${name}" of ${label} is required.`);
  }
}

function checkChildren(model: Model, element: Element, field: Field, subject: string): void {
  const { children, path } = element;
  const [first] = children;
  const last = children.at(-1);
  if (!first || !last || children.some(({ isSpread }) => isSpread)) return;
  if (first === last) {
    return checkField(model, first.value, field, {
      origin: first.value,
      range: first.range,
      subject,
    });
  }
  for (const { value, range } of children) {
    const type = field.itemType ?? '?';
    check(model, {
      origin: value,
      range,
      type,
      subject: subject.replace('Prop', 'An item of prop'),
    });
  }
  // Several children arrive as one array. The compiler folds `...[a, b]` back into arguments.
  const range = { start: first.range.start, end: last.range.end };
  const editor = fileOf(path).editor;
  editor.wrap(range, '[', ']');
  check(model, { origin: first.value, range, type: withEmptyTypes(field), subject });
  editor.wrap(range, '...', '');
}
