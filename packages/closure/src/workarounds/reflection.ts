import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { noted } from '../program/notes';
import { fileOf, nodesOf } from '../program/source-file';
import { FUNCTION_TYPES, keyOf } from '../program/syntax';
import type { Flow } from '../renaming/flow/flow';

/** Keeps the `length` and the `name` of the functions and classes that the program may ask for them. */
export function protectReflection(model: Model, flow: Flow): void {
  for (const path of nodesOf(model.files, ...FUNCTION_TYPES, 'ObjectMethod')) {
    const value = flow.of(path.node);
    if (value.is(flow.outside) || value.parts.has('length')) keepLength(path);
  }

  const asksForClassName = nodesOf(model.files, 'MemberExpression').some(isClassName);
  const classes = nodesOf(model.files, 'ClassDeclaration', 'ClassExpression');
  for (const path of [...nodesOf(model.files, ...FUNCTION_TYPES), ...classes]) {
    const value = flow.of(path.node);
    // Outside, a value is mixed with so many others that some `name` is nearly always read on it.
    const isAsked = !value.is(flow.outside) || (asksForClassName && path.isClass());
    if (isAsked && value.parts.has('name')) keepName(model, path);
  }
}

/** The compiler drops unused parameters from the end, and `curry` or a router counts them. */
function keepLength(path: NodePath<t.Function>): void {
  const { params, body } = path.node;
  const firstUncounted = params.findIndex(({ type }) =>
    /^(AssignmentPattern|RestElement)$/.test(type),
  );
  const last = firstUncounted === -1 ? params.at(-1) : params[firstUncounted - 1];
  if (last?.type !== 'Identifier' || path.scope.getBinding(last.name)?.referenced) return;

  const { editor } = fileOf(path);
  const use = `React$use(${last.name})`;
  if (body.type !== 'BlockStatement') return editor.wrap(rangeOf(body), `(${use}, `, ')');
  editor.addFirstInside(body, `${use};`);
}

/** Whether some code is `error.constructor.name` or `new.target.name`. */
function isClassName({ node }: NodePath<t.MemberExpression>): boolean {
  const { object } = node;
  return (
    keyOf(node) === 'name' && (object.type === 'MetaProperty' || keyOf(object) === 'constructor')
  );
}

function keepName({ resolver, notes }: Model, path: NodePath<t.Function | t.Class>): void {
  const { node } = path;
  const declaration = declarationOf(path, resolver);
  if (!declaration || declaration.isInvented || declaration.name.includes('.')) return;
  const name = JSON.stringify('id' in node && node.id ? node.id.name : declaration.name);
  const { editor } = fileOf(path);
  if (node.body.type !== 'ClassBody') {
    const code = `React$name(${declaration.name}, ${name});`;
    editor.addStatement(declaration.statement.node, noted(notes, path, code));
  } else if (!node.body.body.some((it) => 'static' in it && it.static && keyOf(it) === 'name')) {
    // It comes first, since the other statics may read the name or make instances.
    editor.addFirstInside(node.body, noted(notes, path, `static { React$name(this, ${name}); }`));
  }
}
