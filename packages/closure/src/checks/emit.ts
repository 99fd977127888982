import type { NodePath } from '@babel/traverse';
import type { Component, Field } from '../model/component';
import type { Model } from '../model/model';
import { characterAfter, rangeOf, type Range } from '../program/editor';
import { docOf } from '../program/jsdoc';
import { noted, type Purpose } from '../program/notes';
import { childrenOf } from '../program/paths';
import { fileOf } from '../program/source-file';
import { entriesOf, isCastToUnknown, unwrap } from '../program/syntax';
import { unionOf } from '../program/type-syntax';

// The two kinds of code that the checks add: declarations and checks. Neither reaches the output.

/**
 * The helpers that the emitted code calls. The compiler inlines `untyped` and `typed`. It must assume
 * that anything may be done with a value that is given to `use`, or to `keep`, whose result has the
 * value's type. `opaque` only hides where a value comes from, and is removed if its result is unused.
 */
export const RUNTIME = `/** @param {?} value
 * @return {?} */
function React$untyped(value) { return value; }

/** @template T
 * @param {T} value
 * @return {T} */
function React$typed(value) { return value; }

/** @param {?} value
 * @return {?}
 * @noinline */
function React$use(value) { return React$use['last'] = value; }

/** @template T
 * @param {T} value
 * @param {?=} owner
 * @return {T}
 * @noinline */
function React$keep(value, owner) { React$keep['unset']?.(value, owner); return value; }

/** @template T
 * @param {T} value
 * @return {T}
 * @noinline */
function React$opaque(value) { return value; }

/** @param {?} owner
 * @param {string} value */
function React$name(owner, value) { Object.defineProperty(owner, 'name', { value }); }
`;

/** Adds a line of types after a component. A component with no fixed name can have none. */
export function declare(
  model: Model,
  { declaration, definition }: Component,
  code: string,
  { origin = definition, ...purpose }: Purpose & { origin?: NodePath } = {},
): void {
  if (!declaration) return;
  const line = noted(model.notes, origin, code, purpose);
  fileOf(definition).editor.addStatement(declaration.statement.node, line);
}

const typedParameters = new WeakSet<NodePath>();

/** Writes JSDoc before a parameter, unless the user or an earlier step has. Says whether it did. */
export function typeInline(parameter: NodePath, doc: string): boolean {
  if (docOf(parameter.node) || typedParameters.has(parameter)) return false;
  typedParameters.add(parameter);
  const range = rangeOf(parameter.node);
  const { code, editor } = fileOf(parameter);
  const isBare = characterAfter(code, range).text === '=';
  editor.wrap(range, isBare ? `(${doc}` : doc, isBare ? ')' : '');
  return true;
}

/**
 * The start of a call that takes only `type`. A cast would not do, since it accepts too much. The
 * inner call is where the compiler reports a mismatch, whatever kind of expression it is given.
 */
export function checkCall(type: string): string {
  return `/** @type {function(${type}): ?} */ (React$untyped)(React$typed(`;
}

export interface Check {
  readonly origin: NodePath;
  readonly range: Range;
  readonly type: string;
  readonly subject: string;
}

/** Has the compiler check the type of an expression. */
export function check(model: Model, { origin, range, type, subject }: Check): void {
  if (type === '?') return;
  fileOf(origin).editor.wrap(range, noted(model.notes, origin, checkCall(type), { subject }), '))');
}

/** Checks a value against a field and, since the compiler does not, the items of a literal too. */
export function checkField(
  model: Model,
  value: NodePath,
  field: Field,
  { origin, range, subject }: Omit<Check, 'type'>,
): void {
  const { itemType, type, emptyTypes } = field;
  if (itemType && !isCastToUnknown(value)) {
    for (const item of itemsOf(value)) {
      const place = { origin: item, range: rangeOf(item.node) };
      check(model, { ...place, type: itemType, subject: `An item of ${lowerFirst(subject)}` });
    }
  }
  check(model, { origin, range, subject, type: unionOf([type, ...emptyTypes]) });
}

function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

function itemsOf(value: NodePath): NodePath[] {
  const literal = unwrap(value);
  if (literal.node.type === 'ArrayExpression') {
    return childrenOf(literal, 'elements').filter(({ node }) => node.type !== 'SpreadElement');
  }
  return (entriesOf(literal) ?? [])
    .filter(({ range, isSpread, path }) => range && !isSpread && !isShorthand(path))
    .map((entry) => entry.value);
}

function isShorthand({ node }: NodePath): boolean {
  return node.type === 'ObjectProperty' && node.shorthand;
}

/** Writes the key of a shorthand property again, once a check has been put around its value. */
export function restoreKey(property: NodePath, name: string): void {
  if (isShorthand(property)) fileOf(property).editor.wrap(rangeOf(property.node), `${name}: `, '');
}
