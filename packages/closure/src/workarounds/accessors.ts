import type { NodePath } from '@babel/traverse';
import { isClass, isFunction, type Node } from '@babel/types';
import type { Model } from '../model/model';
import { accessorsOf, propertyNameOf, type Accessor } from '../program/accessors';
import { rangeOf } from '../program/editor';
import { docOf } from '../program/jsdoc';
import { childOf, findChild, isOneOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { contains, dottedName, isMember, outermost } from '../program/syntax';
import type { Flow } from '../renaming/flow/flow';
import { wrapInCall } from './wrap-in-call';

const EFFECTS = /^(Assignment|(Optional)?Call|New|TaggedTemplate|Update|Throw|Spread|ForOf)[A-Z]/;

/**
 * The compiler takes every property for plain data. It removes a write to an object that is not read
 * again, and removes or moves a read. So each use of a setter, or of a getter that has an effect, goes
 * through a function that the compiler cannot see into.
 */
export function keepAccessorCalls(model: Model, flow: Flow): void {
  const accessors = accessorsOf(model);
  if (accessors.length === 0) return;
  const uses = usesByName(model);
  const byDefinition = new Map(accessors.map((it) => [it.definition, it]));
  const active = new Set(accessors.filter(hasEffect));
  const kept = new Set<NodePath>();
  // A set also visits what is added to it on the way.
  for (const accessor of active) {
    const { name } = accessor;
    const candidates =
      name === undefined ? [...uses.values()] : [uses.get(name), uses.get(undefined)];
    for (const use of candidates.flatMap((it) => it ?? [])) {
      if (kept.has(use) || !mayCall(model, flow, use, accessor)) continue;
      kept.add(use);
      // A getter that uses such a property has an effect too.
      const caller = byDefinition.get(use.getFunctionParent() ?? use);
      if (caller) active.add(caller);
    }
  }
  for (const use of kept) {
    if (isDeclaration(use)) continue;
    if (!isMember(use.node)) keepPatternOrSpread(use);
    else if (isWritten(use)) keepWrite(use);
    else keepRead(use, uses.get(propertyNameOf(use.node)) ?? []);
  }
}

function hasEffect({ kind, definition }: Accessor): boolean {
  return kind === 'set' || !definition?.isFunction() || contains(definition.node.body, EFFECTS);
}

/** The member accesses, the parts of object patterns and the object spreads. */
function usesByName({ files }: Model): Map<string | undefined, NodePath[]> {
  const groups = new Map<string | undefined, NodePath[]>();
  for (const use of [
    ...nodesOf(files, 'MemberExpression', 'OptionalMemberExpression'),
    ...nodesOf(files, 'ObjectProperty').filter((it) => it.parent.type === 'ObjectPattern'),
    ...nodesOf(files, 'SpreadElement').filter((it) => it.parent.type === 'ObjectExpression'),
  ]) {
    const name = propertyNameOf(use.node);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(use);
  }
  return groups;
}

function mayCall(
  model: Model,
  flow: Flow,
  use: NodePath,
  { kind, name, holder }: Accessor,
): boolean {
  const { node, parent } = outermost(use);
  const isOnlyWritten =
    parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === node;
  if (kind === 'set' ? !isWritten(use) : isOnlyWritten) return false;
  const object =
    findChild(use, 'object') ?? findChild(use, 'argument') ?? (use.parentPath as NodePath);
  const value = flow.of(object.node);
  if (!value.is(flow.of(holder))) return false;
  // All that outside code can reach is one value, and most of its `list[index]` call nothing.
  const isNamed = name !== undefined && name === propertyNameOf(use.node);
  return isNamed || !value.is(flow.outside) || isOwnObject(model, object, holder);
}

/** Whether an object is certainly the holder of an accessor, or may be an instance of it. */
function isOwnObject({ resolver }: Model, object: NodePath, holder: Node): boolean {
  const definition = resolver.definitionOf(object);
  const maker =
    definition?.isNewExpression() && resolver.definitionOf(childOf(definition, 'callee'));
  return definition?.node === holder || (isClass(holder) && (object.isThisExpression() || !!maker));
}

/** With JSDoc, `A.prototype.size;` and `A.prototype.size = function () {};` are there for their types. */
function isDeclaration({ parent, parentPath }: NodePath): boolean {
  if (parent.type === 'ExpressionStatement') return docOf(parent) !== undefined;
  const isDefinition =
    parent.type === 'AssignmentExpression' && (isFunction(parent.right) || isClass(parent.right));
  return isDefinition && docOf((parentPath as NodePath).parent) !== undefined;
}

function isWritten(use: NodePath): boolean {
  const { key, parent, parentPath } = outermost(use);
  if (key === 'left') return !/^(Binary|Logical)/.test(parent.type);
  if (key === 'value') return parentPath?.parent.type === 'ObjectPattern';
  return isOneOf(parentPath, 'UpdateExpression', 'ArrayPattern', 'RestElement');
}

/** An assignment keeps its left side as it is, since that may declare a field or narrow a type. */
function keepWrite(use: NodePath): void {
  const object = childOf(use, 'object');
  const holder = outermost(use).parentPath;
  if (holder?.isAssignmentExpression()) {
    const owner = object.isIdentifier() ? `, ${object.node.name}` : '';
    fileOf(use).editor.wrap(rangeOf(holder.node.right), 'React$keep(', `${owner})`);
    // The compiler also turns `this.size = a; return this.size` into `return (this.size = a)`.
    const isTagged = docOf(holder.parent)?.value.includes('@');
    if (object.isThisExpression() && !isTagged) wrapInCall(holder, 'React$keep');
  } else if (!object.isSuper()) wrapInCall(object, 'React$keep');
  else if (holder?.isUpdateExpression()) wrapInCall(holder, 'React$keep');
}

function keepRead(use: NodePath, namesakes: readonly NodePath[]): void {
  // After `if (box.item)`, the compiler narrows the type of `box.item`, but not that of a call.
  const name = dottedName(use.node);
  const mayBeNarrowed =
    name !== undefined &&
    namesakes.some(
      (it) =>
        it !== use &&
        dottedName(it.node) === name &&
        it.getFunctionParent() === use.getFunctionParent(),
    );
  wrapInCall(use, mayBeNarrowed ? 'React$use' : 'React$keep');
}

/** The compiler keeps a part of a pattern whose default has an effect. */
function keepPatternOrSpread(use: NodePath): void {
  const value = findChild(use, 'value');
  if (!value) wrapInCall(use.parentPath as NodePath, 'React$keep');
  else if (value.isAssignmentPattern()) wrapInCall(childOf(value, 'right'), 'React$keep');
  else fileOf(use).editor.wrap(rangeOf(use.node), '', ' = React$use(void 0)');
}
