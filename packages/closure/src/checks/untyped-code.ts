import { lineageOf, type Component } from '../model/component';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { docOfFunction } from '../model/shapes';
import { docOf, hasTag, typeOfTag } from '../program/jsdoc';
import { childOf, childrenOf } from '../program/paths';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { docTargetOf, FUNCTION_TYPES, keyOf, outermost } from '../program/syntax';
import { hasWrittenType, readersOfArguments } from './declared';
import { declare, typeInline } from './emit';
import { isWrittenForCompiler } from './foreign-docs';
import { needsDeclaring } from './mixins';
import { markOpenClasses } from './open-classes';

const ITERABLES = { 'Symbol.iterator': 'Iterable', 'Symbol.asyncIterator': 'AsyncIterable' };

/** Writes down what plain JavaScript leaves unsaid, and the compiler would otherwise warn of. */
export function describeUntypedCode(model: Model): void {
  const untyped = model.files.filter((file) => !isWrittenForCompiler(file));
  loosenFunctions(model);
  loosenParameters(untyped);
  loosenClasses(model, untyped);
  loosenMixins(model);
  markIterables(untyped);
  markOpenClasses(model, untyped);
  // A package may test for a global, such as `process` or `Deno`, that no externs declare.
  for (const { editor } of model.files.filter(({ isDependency }) => isDependency)) {
    editor.addFirstLine('/** @fileoverview @suppress {undefinedVars} */');
  }
}

/** A callback is left alone, since its parameters get their types from the function that takes it. */
const NAMES_FUNCTION =
  /^(VariableDeclarator|AssignmentExpression|ExportDefaultDeclaration|ObjectProperty)$/;

/** Makes each parameter with no type optional, and of any type. */
function loosenParameters(files: readonly SourceFile[]): void {
  for (const path of nodesOf(files, ...FUNCTION_TYPES, 'ClassMethod', 'ObjectMethod')) {
    const kind = 'kind' in path.node ? path.node.kind : undefined;
    // A package's functions take any arguments already.
    if (kind === 'set' || (fileOf(path).isDependency && kind !== 'constructor')) continue;
    if (path.isExpression() && !NAMES_FUNCTION.test(outermost(path).parent.type)) continue;
    const doc = docOfFunction(path);
    if (typeOfTag(doc, 'param', 'type') !== undefined || hasTag(doc, 'override')) continue;
    // An optional parameter cannot come before one that has a type.
    for (const parameter of childrenOf(path, 'params').toReversed()) {
      if (!parameter.isRestElement() && !typeInline(parameter, '/** ?= */ ')) break;
    }
  }
}

/** Lets an instance get new fields and computed keys, and lets a field change its type. */
function loosenClasses({ components }: Model, files: readonly SourceFile[]): void {
  // A struct is checked more closely, so a component that only sets its own members stays one.
  const structs = new Set(components.filter(setsOnlyMembers).map(({ definition }) => definition));
  for (const file of files) {
    for (const path of nodesOf([file], 'ClassDeclaration', 'ClassExpression')) {
      const target = docTargetOf(path);
      if (structs.has(path) || hasTag(docOf(target), 'dict', 'interface')) continue;
      file.editor.annotate(target, '@unrestricted');
    }
    const assigned = new Set(
      nodesOf([file], 'AssignmentExpression').map((it) => keyOf(it.node.left)),
    );
    for (const path of nodesOf([file], 'ClassProperty')) {
      const isChanged = assigned.has(keyOf(path.node)) && !path.node.static && !path.node.computed;
      if (isChanged && !hasWrittenType(path)) file.editor.annotate(path.node, '@type {?}');
    }
  }
}

function setsOnlyMembers({ self, members }: Component): boolean {
  return (
    !self.escapes && self.keys.every(({ name, value }) => value.key !== 'left' || members.has(name))
  );
}

/** Lets a mixin use the members of its components, without declaring them as abstract. */
function loosenMixins(model: Model): void {
  const has = (user: Component, name: string): boolean =>
    lineageOf(user).some((it) =>
      [it.members, it.fields, it.abstracts].some((group) => group.has(name)),
    );
  for (const mixin of model.components) {
    if (mixin.kind !== 'mixin' || isWrittenForCompiler(fileOf(mixin.definition))) continue;
    const users = model.components.filter((it) => lineageOf(it).includes(mixin));
    for (const name of new Set(mixin.self.keys.map((it) => it.name))) {
      const isBorrowed = !has(mixin, name) && users.some((user) => has(user, name));
      if (!isBorrowed || !needsDeclaring(name)) continue;
      declare(model, mixin, `/** @type {?} */ ${mixin.label}.prototype.${name};`);
    }
  }
}

/** Tags each class that has a `[Symbol.iterator]` method, which alone does not tell the compiler. */
function markIterables(untyped: readonly SourceFile[]): void {
  for (const method of nodesOf(untyped, 'ClassMethod')) {
    const key = childOf(method, 'key');
    const holder = method.parentPath.parentPath;
    if (method.node.static || !holder) continue;
    for (const [symbol, type] of Object.entries(ITERABLES)) {
      if (!key.matchesPattern(symbol)) continue;
      fileOf(method).editor.annotate(docTargetOf(holder), `@implements {${type}<?>}`);
    }
  }
}

/** The compiler rejects a `@type` beside one of these, even if that names no type. */
const SIGNATURE_TAGS = [
  'param',
  'returns?',
  'type',
  'this',
  'constructor',
  'interface',
  'record',
  'override',
];

/**
 * Lets an untyped function take any arguments, if its parameters say little: it is a package's, it
 * is an empty stand-in or is replaced later, or it reads `arguments`.
 */
function loosenFunctions({ files, resolver }: Model): void {
  const readers = new Set(readersOfArguments(files));
  for (const path of nodesOf(files, ...FUNCTION_TYPES)) {
    const { node, parent } = path;
    const { body, params } = node;
    const isEmpty = params.length === 0 && body.type === 'BlockStatement' && body.body.length === 0;
    const isReplaced = parent.type === 'VariableDeclarator' && !declarationOf(path, resolver);
    const isLoose =
      fileOf(path).isDependency ?
        !path.getFunctionParent()
      : isEmpty || isReplaced || readers.has(path);
    if (!isLoose) continue;
    const isNamed =
      isReplaced || path.isFunctionDeclaration() || parent.type === 'ExportDefaultDeclaration';
    const target = isNamed ? docTargetOf(path) : declarationOf(path, resolver)?.docTarget;
    if (!target) continue;
    if (hasTag(docOf(target), ...SIGNATURE_TAGS)) continue;
    if (resolver.assignmentsTo(path).length > 0 && !fileOf(path).isDependency) continue;
    // The compiler ignores `?` on a declaration. Elsewhere, it also allows `styled.div`.
    const type = path.isFunctionDeclaration() ? '!Function' : '?';
    fileOf(path).editor.annotate(target, `@type {${type}}`);
  }
}
