import type { NodePath } from '@babel/traverse';
import type { Component } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { isDoc, NULLABLE_INSTANCE } from '../program/jsdoc';
import { noted } from '../program/notes';
import { childOf } from '../program/paths';
import { importedName } from '../program/resolver';
import { bindingOf } from '../program/scopes';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { startsStatement } from '../program/syntax';
import { declare } from './emit';

/** Types each element by its component, which is how `ReactDOM.render` comes to return that. */
export function typeElements(model: Model): void {
  for (const { path, target } of model.elements) {
    if (!target?.typeName || !hasInstances(target.component) || startsStatement(path)) continue;
    const cast = `/** @type {!ReactElement<!${target.typeName}>} */ (`;
    fileOf(path).editor.wrap(
      rangeOf(path.node),
      noted(model.notes, path, cast, { isCast: true }),
      ')',
    );
  }
  declareElementTypedefs(model);
  for (const file of model.loaded) makeInstancesNonNull(file);
}

/** To the compiler, `ReactElement<Comp>` is about `Comp|null`, and so fits no element of `Comp`. */
function makeInstancesNonNull({ comments, editor }: SourceFile): void {
  for (const doc of comments.filter(isDoc)) {
    for (const match of doc.value.matchAll(NULLABLE_INSTANCE)) {
      const start = rangeOf(doc).start + '/*'.length + match.index;
      editor.replace({ start, end: start + match[0].length }, '!');
    }
  }
}

function hasInstances({ kind }: Component): boolean {
  return kind === 'createClass' || kind === 'class';
}

/**
 * `CompElement` is declared only where a comment uses it and nothing else has the name. A module
 * that imports `Comp` gets its own, and one that imports `CompElement` finds it exported.
 */
function declareElementTypedefs(model: Model): void {
  const mentions = new Map(model.files.map((file) => [file, elementTypesIn(file)]));
  const everywhere = new Set([...mentions.values()].flatMap((names) => [...names]));
  const wanted = typesTakenFromModules(model);
  const isFree = (path: NodePath, name: string): boolean =>
    !bindingOf(path, name) && !model.resolver.isScriptGlobal(name);

  for (const component of model.components) {
    const { declaration, definition } = component;
    if (!declaration || component.kind === 'mixin') continue;
    const name = `${declaration.name}Element`;
    const file = fileOf(definition);
    const isExported = wanted.has(name) && exportsUnderOwnName(model, component);
    const isUsed =
      isExported ? true
      : name.includes('.') ? everywhere.has(lastWord(name))
      : file.isModule ? mentions.get(file)?.has(name)
      : everywhere.has(name);
    if (!isUsed) continue;
    const isTaken =
      declaration.namespace ?
        model.resolver.assignmentsTo(declaration.namespace).some((it) => it.name === lastWord(name))
      : !isFree(declaration.statement, name);
    if (isTaken) continue;
    declare(model, component, typedefFor(declaration.name, component));
    if (isExported) declare(model, component, `export { ${name} };`);
  }
  for (const specifier of nodesOf(model.files, 'ImportSpecifier', 'ImportDefaultSpecifier')) {
    const { name } = specifier.node.local;
    const isUsed = mentions.get(fileOf(specifier))?.has(`${name}Element`);
    const component = isUsed ? model.componentAt(childOf(specifier, 'local')) : undefined;
    if (!component || !isFree(specifier, `${name}Element`)) continue;
    const typedef = noted(model.notes, specifier, typedefFor(name, component));
    fileOf(specifier).editor.addStatement(specifier.parent, typedef);
  }
}

/** The names in `import { CompElement }`, and in a type such as `{ui.CompElement}`. */
function typesTakenFromModules({ files }: Model): Set<string | undefined> {
  const specifiers = nodesOf(files, 'ImportSpecifier', 'ExportSpecifier');
  const comments = files.flatMap((file) => file.comments);
  return new Set([
    ...specifiers.map(({ node }) => importedName(node)),
    ...comments.flatMap(({ value }) => value.match(/(?<=\.)[\w$]+Element\b/g) ?? []),
  ]);
}

function exportsUnderOwnName({ resolver }: Model, { definition, label }: Component): boolean {
  const file = fileOf(definition);
  const isExported = [label, 'default'].some(
    (name) => resolver.definitionOfExport(file, name) === definition,
  );
  return (
    isExported && !label.includes('.') && !resolver.exportsOf(file).includes(`${label}Element`)
  );
}

function elementTypesIn({ comments }: SourceFile): Set<string> {
  return new Set(comments.flatMap(({ value }) => value.match(/(?<![\w$])[\w$]+Element\b/g) ?? []));
}

function lastWord(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function typedefFor(name: string, component: Component): string {
  const instance = hasInstances(component) && component.declaration ? `!${name}` : '?';
  const keyword = name.includes('.') ? '' : 'var ';
  return `/** @typedef {!ReactElement<${instance}>} */ ${keyword}${name}Element;`;
}
