import type { NodePath } from '@babel/traverse';
import { fieldsOf, lineageOf, type Component } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf, withNextComma } from '../program/editor';
import { declaredType, docOf, hasTag } from '../program/jsdoc';
import { noted } from '../program/notes';
import { childOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { isMember, keyOf, startsStatement } from '../program/syntax';

/** Removes `propTypes`, unless they are tagged `@struct` or the program itself reads them. */
export function stripPropTypes(model: Model, keepsAll: boolean): void {
  const read = componentsWhosePropTypesAreRead(model);
  for (const component of model.components) {
    const member = component.statics.get('propTypes');
    if (!member) continue;
    const doc = docOf(member.docTarget);
    fileOf(member.path).editor.removeTag(doc, 'struct');
    // In `A.propTypes = B.propTypes = …`, removing those of `A` would take those of `B` along.
    const isKept =
      hasTag(doc, 'struct') || read.has(component) || member.value?.isAssignmentExpression();
    if (!keepsAll && !isKept) remove(model, member.path);
  }
  removeOverrides(model);
  markValidatorsPure(model);
}

/**
 * Lets a shared validator go once its last use has. The compiler judges a call by the name of the
 * method alone, and the browser's externs have a `shape` too.
 */
function markValidatorsPure({ files, resolver }: Model): void {
  for (const call of nodesOf(files, 'CallExpression')) {
    if (resolver.calleeName(call) !== 'React.PropTypes.shape' || startsStatement(call)) continue;
    fileOf(call).editor.wrap(rangeOf(call.node), '(/** @pureOrBreakMyCode */ ', ')');
  }
}

function componentsWhosePropTypesAreRead(model: Model): Set<Component> {
  const reads = nodesOf(
    model.files,
    'MemberExpression',
    'OptionalMemberExpression',
    'ObjectProperty',
  ).filter(({ node, key, parent }) => {
    const isSet = key === 'left' && parent.type === 'AssignmentExpression';
    const isRead = isMember(node) ? !isSet : parent.type === 'ObjectPattern';
    return isRead && keyOf(node) === 'propTypes';
  });
  const owners = reads.map((path) =>
    isMember(path.node) ? model.componentAt(childOf(path, 'object')) : undefined,
  );
  // `this.constructor.propTypes` could be anyone's.
  if (owners.includes(undefined)) return new Set(model.components);
  return new Set(owners.flatMap((owner) => (owner ? lineageOf(owner) : [])));
}

function remove({ notes }: Model, path: NodePath): void {
  const { node } = path;
  const { code, editor } = fileOf(path);
  const start = rangeOf(docOf(node) ?? node).start;
  const { end } = rangeOf(node);
  if (path.parent.type === 'ObjectExpression') {
    editor.erase(withNextComma(code, { start, end }));
  } else if (node.type !== 'AssignmentExpression') {
    // The semicolon keeps the code on either side apart.
    editor.erase({ start, end }, noted(notes, path, ';'));
  }
}

/** A `@type` on a validator describes the prop. The compiler would apply it to the validator. */
function removeOverrides({ files, resolver, components }: Model): void {
  // A custom validator is known for one only by where it stands.
  const fields = components.flatMap(({ props, context }) => [
    ...fieldsOf(props),
    ...fieldsOf(context),
  ]);
  const overridden = new Set(fields.filter((it) => it.isOverridden).map(({ path }) => path));
  const isValidator = (path: NodePath): boolean => {
    const isRequired = isMember(path.node) && keyOf(path.node) === 'isRequired';
    const base = isRequired ? childOf(path, 'object') : path;
    const name =
      resolver.externalName(base) ?? resolver.calleeName(resolver.definitionOf(base) ?? base);
    return name?.startsWith('React.PropTypes.') ?? false;
  };
  for (const path of nodesOf(files, 'ObjectProperty')) {
    const doc = docOf(path.node);
    if (!doc || declaredType(doc) === undefined) continue;
    if (overridden.has(path) || isValidator(childOf(path, 'value')))
      fileOf(path).editor.erase(rangeOf(doc));
  }
}
