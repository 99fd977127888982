import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Component } from '../model/component';
import type { Model } from '../model/model';
import { docOf, isDoc } from '../program/jsdoc';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { isMember, keyOf } from '../program/syntax';
import { definedProperties } from '../renaming/property-names';
import { findOpenClasses } from './open-classes';

/** What a program says about its types, as against what the compiler can only infer. */
export interface Declared {
  /** The code that has JSDoc with a type before it. */
  readonly typedCode: readonly NodePath[];
  /** The variables, functions and members that such code defines. */
  readonly typedNames: ReadonlySet<string | undefined>;
  readonly components: ReadonlySet<string | undefined>;
  readonly mixins: ReadonlySet<string | undefined>;
  /** The files that use `createClass` or define a mixin. */
  readonly filesWithSpecs: ReadonlySet<SourceFile>;
  readonly topLevelNames: ReadonlySet<string | undefined>;
  readonly classes: ReadonlySet<string | undefined>;
  /** The classes that may have any member. */
  readonly openClasses: ReadonlySet<string | undefined>;
  /** The properties that some object has, or may be expected to have. */
  readonly properties: ReadonlySet<string | undefined>;
}

export function findDeclared(model: Model, externs: readonly SourceFile[]): Declared {
  const { files, components } = model;
  const typedCode = [...files, ...externs].flatMap(typedCodeIn);
  return {
    typedCode,
    typedNames: new Set(typedCode.flatMap(({ node }) => namesDefinedBy(node))),
    components: new Set(components.map(shortNameOf)),
    mixins: new Set(components.filter(({ kind }) => kind === 'mixin').map(shortNameOf)),
    filesWithSpecs: new Set(components.flatMap(({ spec }) => (spec ? fileOf(spec) : []))),
    topLevelNames: new Set(files.flatMap(({ root }) => Object.keys(root.scope.bindings))),
    classes: new Set(nodesOf(files, 'ClassDeclaration').map(({ node }) => node.id?.name)),
    openClasses: new Set(findOpenClasses(model)),
    properties: new Set([...definedProperties(model), ...expectedPropertiesIn(files)]),
  };
}

function shortNameOf({ label }: Component): string | undefined {
  return label.split('.').at(-1);
}

function typedCodeIn({ comments, nodes }: SourceFile): NodePath[] {
  if (!comments.some(isDoc)) return [];
  const commented = [...nodes.values()].flatMap((paths) =>
    paths.filter(({ node }) => node.leadingComments),
  );
  return commented.flatMap((path) => {
    const doc = docOf(path.node);
    // Before a parameter, the whole comment is the type.
    const isInline = path.listKey === 'params';
    if (!doc || !(isInline || /@\w+\s*\{/.test(doc.value))) return [];
    const typed = isInline ? (path.parentPath as NodePath) : path;
    return typed.isExpression() && typed.isFunction() ? typed.parentPath : typed;
  });
}

function namesDefinedBy(node: t.Node): (string | undefined)[] {
  if (node.type === 'ExpressionStatement') return namesDefinedBy(node.expression);
  if (node.type === 'AssignmentExpression') return namesDefinedBy(node.left);
  if ('declaration' in node && node.declaration) return namesDefinedBy(node.declaration);
  return 'key' in node || isMember(node) ? [keyOf(node)] : namesIn(node).map((it) => it.name);
}

/** A string may become a key, and `this.onLoad?.()` asks for a method that need not be there. */
function expectedPropertiesIn(files: readonly SourceFile[]): (string | undefined)[] {
  return [
    ...nodesOf(files, 'StringLiteral').map(({ node }) => node.value),
    ...nodesOf(files, 'OptionalCallExpression').map(({ node }) => keyOf(node.callee)),
  ];
}
