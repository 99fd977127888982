import type { NodePath } from '@babel/traverse';
import type { Component, Declaration, Member } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, hasTag } from '../program/jsdoc';
import { noted } from '../program/notes';
import { fileOf } from '../program/source-file';
import { entriesOf, outermost, unwrap } from '../program/syntax';

/** Makes each component a type, of which `this` is an instance in its methods. */
export function typeComponents(model: Model): void {
  for (const component of model.components) {
    const { declaration, spec, definition } = component;
    if (spec) typeThis(component);
    if (!declaration) continue;
    if (declaration.isInvented) nameDefaultExport(definition, declaration);
    if (spec) typeSpec(model, spec, declaration);
    // What `memo` returns can carry typedefs only if it is a type itself.
    else if (needsTypeTag(component)) tagAsType(model, definition, declaration, ['@constructor']);
  }
}

function needsTypeTag({ kind, definition, props, context }: Component): boolean {
  return kind === 'function' && !definition.isFunction() && (props ?? context) !== undefined;
}

function nameDefaultExport(definition: NodePath, { name, statement }: Declaration): void {
  const editor = fileOf(definition).editor;
  const { start } = rangeOf(statement.node);
  editor.replace({ start, end: rangeOf(outermost(definition).node).start }, `const ${name} = `);
  editor.addStatement(statement.node, `export default ${name};`);
}

function tagAsType(
  model: Model,
  definition: NodePath,
  { name, docTarget }: Declaration,
  tags: readonly string[],
): void {
  const editor = fileOf(definition).editor;
  if (docTarget.type !== 'VariableDeclarator') return editor.annotate(docTarget, ...tags);
  // On one of several variables the tags work, but draw a warning, which the note silences.
  const tagged = noted(model.notes, definition, `/** ${tags.join(' ')} */ ${name}`);
  editor.replace(rangeOf(docTarget.id), tagged);
}

function typeSpec(model: Model, spec: NodePath, declaration: Declaration): void {
  tagAsType(model, spec, declaration, ['@constructor', '@struct', '@extends {ReactComponent}']);
  const lend = (object: NodePath, owner: string): void =>
    fileOf(object).editor.wrap(rangeOf(object.node), `/** @lends {${owner}} */ (`, ')');
  lend(spec, `${declaration.name}.prototype`);
  const statics = entriesOf(spec)?.find(({ name }) => name === 'statics')?.value;
  if (statics) lend(unwrap(statics), declaration.name);
}

/** `@lends` alone leaves `this` untyped, and in a plain function takes it for the global object. */
function typeThis({ members, statics, declaration, definition }: Component): void {
  const annotate = ({ path, value, docTarget }: Member, type: string): void => {
    const hasOwnThis = value?.isFunction() && !value.isArrowFunctionExpression();
    if (!hasOwnThis || hasTag(docOf(docTarget), 'type')) return;
    fileOf(path).editor.annotate(
      docTarget,
      `@this {${fileOf(path) === fileOf(definition) ? type : '?'}}`,
    );
  };
  const instance = declaration ? `!${declaration.name}` : '?';
  for (const member of members.values()) annotate(member, instance);
  for (const member of statics.values()) annotate(member, '?');
}
