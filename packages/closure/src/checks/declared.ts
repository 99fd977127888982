import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Model } from '../model/model';
import { declaredType, docOf } from '../program/jsdoc';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf, specifiersOf, type SourceFile } from '../program/source-file';
import { isMember, keyOf, ownerOfThis } from '../program/syntax';
import { definedProperties } from '../renaming/property-names';

/** What one file says about its types, as against what the compiler can only infer. */
export interface Declared {
  /** Its components, classes and functions, by the names that the compiler's messages use. */
  readonly definitions: ReadonlyMap<string | undefined, NodePath>;
  /** The variables, functions and members that have JSDoc with a type. */
  readonly typedNames: ReadonlySet<string | undefined>;
  /** Those of them that are tagged with the type of their value, as by `@type`. */
  readonly typedValues: ReadonlySet<string | undefined>;
  /** The functions and classes that read `arguments`, and the names that they are given. */
  readonly variadics: ReadonlySet<NodePath | string | undefined>;
  /** The properties that some object has, or may be expected to have. */
  readonly properties: ReadonlySet<string | undefined>;
}

const declaredByFile = new WeakMap<SourceFile, Declared>();
const knownByFile = new WeakMap<SourceFile, Declared[]>();

/** What a file can know of: itself, all that it takes names from, the scripts and the externs. */
export function declaredFor(model: Model, file: SourceFile): Declared[] {
  const known =
    knownByFile.get(file) ??
    relatedFiles(model, file).map((it) => {
      if (!declaredByFile.has(it)) declaredByFile.set(it, declaredIn(model, it));
      return declaredByFile.get(it) as Declared;
    });
  knownByFile.set(file, known);
  return known;
}

function relatedFiles({ files, externs }: Model, file: SourceFile): SourceFile[] {
  const related = new Set([file]);
  for (const importer of related) {
    for (const { node, parent } of specifiersOf(importer)) {
      const target = importer.imports.get(node.value);
      const isBare = parent.type === 'ImportDeclaration' && parent.specifiers.length === 0;
      if (target && 'root' in target && !isBare) related.add(target);
    }
  }
  return [...related, ...files.filter(({ isModule }) => !isModule), ...externs];
}

function declaredIn(model: Model, file: SourceFile): Declared {
  const files = [file];
  const named = nodesOf(files, 'ClassDeclaration', 'FunctionDeclaration');
  const components = model.components.filter(({ definition }) => fileOf(definition) === file);
  const typed = [...file.nodes.values()].flatMap((paths) => paths.filter(hasWrittenType));
  return {
    definitions: new Map<string | undefined, NodePath>([
      ...named.map((it) => [it.node.id?.name, it] as const),
      ...components.map(({ label, definition }) => [label, definition] as const),
    ]),
    typedNames: new Set(typed.flatMap(namesOf)),
    typedValues: new Set(
      typed.flatMap(({ node }) => (declaredType(docOf(node)) ? namesDefinedBy(node) : [])),
    ),
    variadics: new Set(readersOfArguments(files).flatMap((it) => [it, ...namesOf(it)])),
    properties: new Set([
      ...definedProperties({ ...model, files, elements: [] }),
      // A string may become a key, and `this.onLoad?.()` asks for a method that need not be there.
      ...nodesOf(files, 'StringLiteral').map(({ node }) => node.value),
      ...nodesOf(files, 'OptionalCallExpression').map(({ node }) => keyOf(node.callee)),
    ]),
  };
}

/** Whether code has JSDoc with a type. Before a parameter, the whole comment is the type. */
export function hasWrittenType({ node }: NodePath): boolean {
  if (node.type === 'ParenthesizedExpression') return false;
  const parameters = 'params' in node ? (node.params as t.Node[]) : [];
  return /@\w+\s*\{/.test(docOf(node)?.value ?? '') || parameters.some(docOf);
}

/** The functions that read `arguments`. A class stands for its constructor. */
export function readersOfArguments(files: readonly SourceFile[]): NodePath[] {
  return nodesOf(files, 'Identifier')
    .filter((it) => it.node.name === 'arguments' && it.isReferenced())
    .flatMap((it) => ownerOfThis(it) ?? [])
    .map((it) => (it.isClassMethod({ kind: 'constructor' }) ? (ownerOfThis(it) ?? it) : it));
}

function namesOf(path: NodePath): (string | undefined)[] {
  return namesDefinedBy(path.isExpression() && path.isFunction() ? path.parent : path.node);
}

function namesDefinedBy(node: t.Node): (string | undefined)[] {
  if (node.type === 'ExpressionStatement') return namesDefinedBy(node.expression);
  if (node.type === 'AssignmentExpression') return namesDefinedBy(node.left);
  if ('declaration' in node && node.declaration) return namesDefinedBy(node.declaration);
  return 'key' in node || isMember(node) ? [keyOf(node)] : namesIn(node).map((it) => it.name);
}
