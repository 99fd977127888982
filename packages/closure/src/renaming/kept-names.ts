import type { NodePath } from '@babel/traverse';
import { isWrittenForCompiler } from '../checks/foreign-docs';
import type { Model } from '../model/model';
import { importedName } from '../program/resolver';
import { nodesOf } from '../program/source-file';
import { keyOf } from '../program/syntax';
import { isIdentifierName } from '../program/type-syntax';
import { creatorTreeKeys } from './creator-trees';
import { domNames } from './dom-names';
import type { Flow } from './flow/flow';
import { NEWER_METHODS } from './newer-methods';
import { definedProperties, propertyNamesIn } from './property-names';
import { visibleKeys } from './visible-keys';

/**
 * The property names that must not be renamed. They go into externs: quoting a name instead would
 * fix one use of it and break the others.
 */
export function keptNames(model: Model, flow: Flow, keepsAll: boolean): string[] {
  const used = namesInUse(model);
  if (keepsAll) return used;
  const kept = new Set([
    ...domNames(),
    ...NEWER_METHODS,
    ...namesNeverDefined(model),
    ...namesInStrings(model),
    ...optionsNeverGiven(model),
    ...visibleKeys(model, flow),
    ...creatorTreeKeys(model, used),
  ]);
  return used.filter((name) => kept.has(name));
}

/** Every name that the compiler could rename as a property. An export is one of its module. */
function namesInUse({ files, elements, resolver }: Model): string[] {
  const names = new Set([
    ...propertyNamesIn(files),
    ...elements.flatMap(({ props }) => props.map(({ name }) => name)),
    ...files.flatMap((file) => resolver.exportsOf(file)),
    ...nodesOf(files, 'ImportSpecifier', 'ExportSpecifier').map(({ node }) => importedName(node)),
  ]);
  return [...names]
    .filter((name) => name !== undefined && isIdentifierName(name))
    .sort() as string[];
}

/** Covers `props['size']`, `name="email"`, the path `'user.name'` and the group `(?<year>…)`. */
function namesInStrings({ files }: Model): string[] {
  const strings = [
    ...nodesOf(files, 'StringLiteral', 'JSXText').map(({ node }) => node.value.trim()),
    ...nodesOf(files, 'TemplateElement').map(({ node }) => node.value.cooked ?? ''),
  ];
  const patterns = nodesOf(files, 'RegExpLiteral').map(({ node }) => node.pattern);
  return [
    ...strings.flatMap((text) => text.split(/[.[\]'"]/)),
    ...[...strings, ...patterns].flatMap((text) => text.match(/(?<=\(\?<)[^>]+/g) ?? []),
  ];
}

/** Such a name is the engine's, and may be newer than the externs. In typed code it is a warning. */
function namesNeverDefined(model: Model): string[] {
  const defined = new Set(definedProperties(model));
  const untyped = model.files.filter((file) => !isWrittenForCompiler(file));
  return propertyNamesIn(untyped).filter((name) => !defined.has(name));
}

/**
 * The compiler reports `{ size = 1 }` as a typo if no caller passes `size`. Declaring the name in
 * the externs prevents that.
 */
function optionsNeverGiven({ files, elements }: Model): (string | undefined)[] {
  const properties = nodesOf(files, 'ObjectProperty', 'ObjectMethod');
  const given = new Set([
    ...properties.filter((it) => it.parent.type === 'ObjectExpression').map((it) => keyOf(it.node)),
    ...elements.flatMap(({ props }) => props.map(({ name }) => name)),
  ]);
  const isOptional = ({ node, parentPath }: NodePath): boolean =>
    node.type === 'ObjectProperty' &&
    (node.value.type === 'AssignmentPattern' || parentPath?.parent.type === 'AssignmentPattern');
  return properties
    .filter(isOptional)
    .map(({ node }) => keyOf(node))
    .filter((name) => !given.has(name));
}
