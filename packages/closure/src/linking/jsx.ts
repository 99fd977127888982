import type { NodePath } from '@babel/traverse';
import { diagnostic } from '../diagnostics';
import { jsxName, textOf, type Element } from '../model/elements';
import type { Model } from '../model/model';
import { rangeOf, type Range } from '../program/editor';
import { childOf } from '../program/paths';
import { fileOf, type SourceFile } from '../program/source-file';
import { isIdentifierName } from '../program/type-syntax';

/** Only a program with elements gets this: any other may run where there is no React. */
export const ELEMENT_FACTORY = `/** @const @noinline */
var React$createElement = React.createElement;
`;

/** Writes every element as a call to one alias of `createElement`, which the compiler can rename. */
export function lowerElements(model: Model): void {
  for (const file of model.files) reportPragma(model, file);
  for (const element of model.elements) {
    const { path } = element;
    if (path.node.type !== 'CallExpression') lowerJsx(model, element);
    else fileOf(path).editor.replace(rangeOf(path.node.callee), 'React$createElement');
  }
}

function lowerJsx(model: Model, { path, type, props, children }: Element): void {
  const { code, editor } = fileOf(path);
  const whole = rangeOf(path.node);
  // The tag, the values and the children stay where they are. Only what lies between is replaced.
  let position = whole.start;
  let pending = `${factoryFor(model, path)}(`;

  function keep(range: Range): void {
    const gap = { start: position, end: range.start };
    const lineBreaks = code.slice(gap.start, gap.end).replace(/[^\n]/g, '');
    editor.replace(gap, pending + lineBreaks);
    position = range.end;
    pending = '';
  }

  if (type) keep(rangeOf(type.node));
  else if (path.node.type === 'JSXFragment') pending += 'React.Fragment';
  else pending += JSON.stringify(jsxName(childOf(childOf(path, 'openingElement'), 'name')));

  props.forEach(({ name, value }, index) => {
    const key =
      name === undefined ? '...' : `${isIdentifierName(name) ? name : JSON.stringify(name)}: `;
    pending += `${index === 0 ? ', {' : ', '}${key}`;
    keep(rangeOf(value.node));
    rewriteAttributeValue(value);
  });
  if (props.length > 0) pending += '}';
  else if (children.length > 0) pending += ', null';

  for (const { value, range, isSpread } of children) {
    pending += isSpread ? ', ...' : ', ';
    keep(range);
    if (value.node.type === 'JSXText') editor.replace(range, JSON.stringify(textOf(value.node)));
  }
  editor.replace({ start: position, end: whole.end }, `${pending})`);
}

/** A pragma that names some other library. `@jsx React.DOM` is from React's early days. */
const PRAGMA = /^[\s*]*@jsx(ImportSource|Frag)?\s+(?!\s|React\b|react\b)/m;

function reportPragma({ diagnostics }: Model, { path, comments, nodes }: SourceFile): void {
  const start = comments.find(({ value }) => PRAGMA.test(value))?.loc?.start;
  if (!start || !(nodes.has('JSXElement') || nodes.has('JSXFragment'))) return;
  const place = { file: path, line: start.line, column: start.column + 1 };
  const message = 'A @jsx pragma is not supported: JSX always compiles to React.createElement.';
  diagnostics.push(diagnostic(place, 'KEYTREE_UNSUPPORTED', message));
}

function rewriteAttributeValue(value: NodePath): void {
  const { node, key, parent } = value;
  if (parent.type !== 'JSXAttribute') return;
  const { editor } = fileOf(value);
  if (key === 'name') editor.replace(rangeOf(node), 'true');
  if (node.type === 'StringLiteral') {
    editor.replace(rangeOf(node), JSON.stringify(node.value.replace(/\n\s+/g, ' ')));
  }
}

/** A `React` that is not known to be the library, such as a parameter, is used as it is. */
function factoryFor({ resolver }: Model, path: NodePath): string {
  const isLibrary = resolver.resolveName(path, 'React') === 'React';
  return isLibrary ? 'React$createElement' : 'React.createElement';
}
