import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { declaredType, docOf, typeOfTag } from '../program/jsdoc';
import { isOneOf } from '../program/paths';
import type { Program } from '../program/program';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import {
  dottedName,
  entriesOf,
  keyOf,
  returnedBy,
  statementOf,
  type Entry,
} from '../program/syntax';
import { fieldsOfRecord, membersOf } from '../program/type-syntax';
import type { Field, Member, Parent, Parts, Shape, ShapeName } from './component';
import { holdersOf, type Uses } from './uses';
import { mergeShapes, readValidators } from './validators';

const TYPE_NAMES = { props: 'Props', state: 'State', context: 'Context' } as const;
const OPEN: Shape = { fields: new Map(), isOpen: true };

/**
 * The typedef that a component declares for one field, such as `Button.Props$size`. A field's type
 * may use names that only its own file knows; this is how any other file refers to it.
 */
export function fieldTypedef(owner: string, shape: ShapeName, field: string): string {
  const name = field.replace(/[^a-z\d_]/gi, (character) => `$${character.charCodeAt(0)}`);
  return `${owner}.${TYPE_NAMES[shape]}$${name}`;
}

/** A field as it is seen from a place where its component is called `owner`. */
export function fieldVia(owner: string | undefined, shape: ShapeName, field: Field): Field {
  const refer = (type: string, suffix: string): string => {
    if (owner === undefined || type === '?') return '?';
    if (membersOf(type).every(isPrimitive)) return type;
    // Without the mark, a typedef of an object may be taken as nullable.
    return `${/^[!{]/.test(type) ? '!' : ''}${fieldTypedef(owner, shape, field.name)}${suffix}`;
  };
  const itemType = field.itemType && refer(field.itemType, '$item');
  return { ...field, type: refer(field.type, ''), itemType, isOverridden: false };
}

export function isPrimitive(type: string): boolean {
  return /^\??(string|number|boolean|bigint|symbol|null|undefined)$/.test(type);
}

export function readProps(parts: Parts, path: NodePath, program: Program): Shape | undefined {
  const own = validatedBy(parts.statics.get('propTypes'), path, program);
  return inherit(parts, 'props', own ?? propsFromParameter(parts, program));
}

export function readContext(parts: Parts, path: NodePath, program: Program): Shape | undefined {
  return inherit(parts, 'context', validatedBy(parts.statics.get('contextTypes'), path, program));
}

export function readState(parts: Parts, self: Uses, program: Program): Shape | undefined {
  const own = stateDeclaration(parts, self);
  const shape = own && (own.type === undefined ? OPEN : fromRecord(own.type, own.path, program));
  return inherit(parts, 'state', shape);
}

/** Where a component sets its first state, and the type that it gives that. */
export function stateDeclaration(
  { members }: Parts,
  self: Uses,
): { path: NodePath; type: string | undefined } | undefined {
  const method = members.get('getInitialState');
  if (method) {
    const type = typeOfTag(docOf(method.docTarget), 'return', 'returns');
    const results = method.value ? returnedBy(method.value) : [];
    const hasNoState = results.length > 0 && results.every((it) => it.isNullLiteral());
    return hasNoState && type === undefined ? undefined : { path: method.path, type };
  }
  const assignments = holdersOf(self, 'state')
    .filter(({ key, parentPath }) => key === 'left' && parentPath?.isAssignmentExpression())
    .flatMap((holder) => statementOf(holder) ?? []);
  const found = [members.get('state')?.path ?? [], assignments].flat().map((path) => {
    const type = declaredType(docOf(path.node));
    // `Comp.State` is the type that is being looked for, so the method that makes the state has it.
    return {
      path,
      type: /^!?[\w$.]+\.State$/.test(type ?? '') ? (typeFromMethod(path, members) ?? type) : type,
    };
  });
  return found.find(({ type }) => type !== undefined) ?? found[0];
}

/** The result of the method in `this.state = this.first();` or in `state = this.first();`. */
function typeFromMethod({ node }: NodePath, members: Parts['members']): string | undefined {
  const setter = node.type === 'ExpressionStatement' ? node.expression : node;
  const value = 'right' in setter ? setter.right : (setter as t.ClassProperty).value;
  const method = value?.type === 'CallExpression' && members.get(keyOf(value.callee) ?? '');
  return method ? typeOfTag(docOf(method.docTarget), 'return', 'returns') : undefined;
}

export function readDefaults(parts: Parts, program: Program): Map<string, Entry> | undefined {
  const member = parts.members.get('getDefaultProps') ?? parts.statics.get('defaultProps');
  const object = member && valueOf(member);
  const entries = member ? entriesOf(object && program.resolver.definitionOf(object)) : [];
  const parents = member && parts.kind === 'class' ? [] : parts.parents;
  const inherited = parents.map(({ component }) => component.defaults);
  if (!entries?.every(({ name }) => name !== undefined) || inherited.includes(undefined)) {
    return undefined;
  }
  return new Map([
    ...inherited.flatMap((defaults) => [...(defaults ?? [])]),
    ...entries.map((entry) => [entry.name as string, entry] as const),
  ]);
}

/** A member's value or, for a getter such as `getDefaultProps`, what it returns. */
function valueOf({ value }: Member): NodePath | undefined {
  if (!value?.isFunction()) return value;
  const results = returnedBy(value);
  return results.length === 1 ? results[0] : undefined;
}

function validatedBy(
  member: Member | undefined,
  user: NodePath,
  { resolver }: Program,
): Shape | undefined {
  const validators = member && valueOf(member);
  return validators ? readValidators(validators, user, resolver) : member && OPEN;
}

/** Mixins add their keys to a component's own, whereas a subclass's replace those of its base. */
function inherit(parts: Parts, name: ShapeName, own: Shape | undefined): Shape | undefined {
  if (own && !parts.spec) return own;
  const shapes = [...parts.parents.map((parent) => inheritedFrom(parent, name)), own];
  const declared = shapes.filter((shape) => shape !== undefined);
  return declared.length === 0 ? undefined : mergeShapes(declared);
}

function inheritedFrom({ component, typeName }: Parent, name: ShapeName): Shape | undefined {
  const shape = component[name];
  if (!shape) return undefined;
  const fields = [...shape.fields].map(([key, it]) => [key, fieldVia(typeName, name, it)] as const);
  return { ...shape, fields: new Map(fields) };
}

/** A function component without `propTypes` may give its parameter a record type. */
function propsFromParameter({ render }: Parts, program: Program): Shape | undefined {
  const type = render && typeOfTag(docOfFunction(render), 'param');
  const shape = type === undefined || !render ? undefined : fromRecord(type, render, program);
  return shape?.isOpen ? undefined : shape;
}

/** The comment on a function, or on the statement or property that does nothing but name it. */
export function docOfFunction(path: NodePath): t.Comment | undefined {
  const doc = docOf(path.node);
  const parent = path.parentPath;
  const isNamedBy = isOneOf(
    parent,
    'VariableDeclarator',
    'VariableDeclaration',
    'ExportNamedDeclaration',
    'ExportDefaultDeclaration',
    'AssignmentExpression',
    'ExpressionStatement',
    'ObjectProperty',
    'ClassProperty',
  );
  return doc ?? (parent && isNamedBy ? docOfFunction(parent) : undefined);
}

function fromRecord(type: string, path: NodePath, program: Program): Shape {
  const record = fieldsOfRecord(type) ?? fieldsOfRecord(typedefNamed(type, path, program) ?? '');
  if (!record) return OPEN;
  const fields = [...record].map(([name, fieldType]): [string, Field] => {
    // A bare name may be a typedef that admits `undefined`.
    const isRequired = membersOf(fieldType).every(
      (member) =>
        member !== 'undefined' && (isPrimitive(member) || /^(!|\{|function\()/.test(member)),
    );
    return [name, { name, path, type: fieldType, isRequired, emptyTypes: [] }];
  });
  return { fields: new Map(fields), isOpen: false };
}

const typedefsByFile = new WeakMap<SourceFile, Map<string | undefined, string>>();

/** What a name stands for, if it is a typedef of the same file or of a script. */
function typedefNamed(type: string, user: NodePath, { files }: Program): string | undefined {
  const name = type.replace(/^[!?]/, '');
  return (
    typedefsOf(fileOf(user)).get(name) ??
    files.flatMap((file) => (file.isModule ? [] : (typedefsOf(file).get(name) ?? [])))[0]
  );
}

function typedefsOf(file: SourceFile): Map<string | undefined, string> {
  const known = typedefsByFile.get(file);
  if (known) return known;
  const typedefs = new Map<string | undefined, string>();
  for (const { node, parent } of nodesOf([file], 'VariableDeclaration', 'ExpressionStatement')) {
    const target = node.type === 'ExpressionStatement' ? node.expression : node.declarations[0]?.id;
    const doc = docOf(parent.type === 'ExportNamedDeclaration' ? parent : node);
    const type = typeOfTag(doc, 'typedef');
    if (target && type !== undefined) typedefs.set(dottedName(target), type);
  }
  typedefsByFile.set(file, typedefs);
  return typedefs;
}
