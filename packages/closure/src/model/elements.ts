import type { NodePath } from '@babel/traverse';
import { react, type JSXElement, type JSXText } from '@babel/types';
import { rangeOf, type Range } from '../program/editor';
import { childOf, childrenOf, findChild } from '../program/paths';
import type { Program } from '../program/program';
import type { Resolver } from '../program/resolver';
import { nodesOf } from '../program/source-file';
import { entriesOf, isCastToUnknown, isUndefined, type Entry } from '../program/syntax';
import type { Parent } from './component';
import { parentFor, type Lookup } from './read-parts';

/** An element, whether written as JSX or as a call to `createElement`. */
export interface Element {
  readonly path: NodePath;
  /** The expression for its type. `undefined` for a host tag or a fragment in JSX. */
  readonly type: NodePath | undefined;
  /** The component, if the type is one of the program's. */
  readonly target: Parent | undefined;
  readonly props: readonly Entry[];
  /** The second argument of `createElement`, where that is not an object literal. */
  readonly propsObject: NodePath | undefined;
  readonly children: readonly Child[];
}

interface Child {
  readonly value: NodePath;
  readonly range: Range;
  readonly isSpread: boolean;
}

export function findElements(program: Program, lookup: Lookup): Element[] {
  const { files, resolver } = program;
  const calls = nodesOf(files, 'CallExpression').filter(
    (call) => resolver.calleeName(call) === 'React.createElement',
  );
  return [
    ...nodesOf(files, 'JSXElement', 'JSXFragment').map(readJsx),
    ...calls.map((call) => readCall(call, resolver)),
  ].map((element) => {
    const { type, path } = element;
    const component = type && !isCastToUnknown(type) && lookup(resolver.definitionOf(type));
    return { ...element, target: component ? parentFor(component, type, path) : undefined };
  });
}

/** The text of a JSX child as React gets it: trimmed line by line, with entities decoded. */
export function textOf(node: JSXText): string | undefined {
  const [literal] = react.buildChildren({ children: [node] } as JSXElement);
  return literal?.type === 'StringLiteral' ? literal.value : undefined;
}

/** The name of a tag or an attribute, as it is written. */
export function jsxName({ node }: NodePath): string {
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`;
  return node.type === 'JSXIdentifier' ? node.name : '';
}

function readJsx(path: NodePath): Omit<Element, 'target'> {
  const isFragment = path.node.type === 'JSXFragment';
  const name = isFragment ? undefined : childOf(childOf(path, 'openingElement'), 'name');
  return {
    path,
    type: name && !/^[a-z]|[-:]/.test(jsxName(name)) ? name : undefined,
    props:
      isFragment ?
        []
      : childrenOf(childOf(path, 'openingElement'), 'attributes').map(readAttribute),
    propsObject: undefined,
    children: childrenOf(path, 'children').flatMap((item) => {
      const { node } = item;
      const value = 'expression' in node ? childOf(item, 'expression') : item;
      const isEmpty = node.type === 'JSXText' ? !textOf(node) : value.isJSXEmptyExpression();
      const isSpread = node.type === 'JSXSpreadChild';
      return isEmpty ? [] : [{ value, range: rangeOf(value.node), isSpread }];
    }),
  };
}

function readAttribute(path: NodePath): Entry {
  if (path.node.type === 'JSXSpreadAttribute') {
    const value = childOf(path, 'argument');
    return { name: undefined, path, value, range: rangeOf(value.node), isSpread: true };
  }
  const name = childOf(path, 'name');
  const written = findChild(path, 'value');
  // In an attribute without a value, the name stands where `true` will.
  const value =
    !written ? name
    : written.node.type === 'JSXExpressionContainer' ? childOf(written, 'expression')
    : written;
  return { name: jsxName(name), path, value, range: rangeOf(value.node), isSpread: false };
}

/** `Object.assign({ a }, b)` is what older compilers make of `{ a, ...b }`, and is read as that. */
function readProps(props: NodePath, resolver: Resolver): Entry[] | undefined {
  if (isCastToUnknown(props)) return undefined;
  if (resolver.calleeName(props) !== 'Object.assign') return entriesOf(props);
  const parts = childrenOf(props, 'arguments');
  if (parts.some((part) => part.isSpreadElement())) return undefined;
  return parts.map((value) => {
    return { name: undefined, path: value, value, range: rangeOf(value.node), isSpread: true };
  });
}

function readCall(path: NodePath, resolver: Resolver): Omit<Element, 'target'> {
  const [type, props, ...rest] = childrenOf(path, 'arguments');
  const entries = props && readProps(props, resolver);
  const isEmpty = !props || props.isNullLiteral() || isUndefined(props);
  return {
    path,
    type,
    props: entries ?? [],
    propsObject: entries || isEmpty ? undefined : props,
    children: rest.map((value) => ({
      value,
      range: rangeOf(value.node),
      isSpread: value.node.type === 'SpreadElement',
    })),
  };
}
