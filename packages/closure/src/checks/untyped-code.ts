import type { NodePath } from '@babel/traverse';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { docOf, hasTag, typeOfTag } from '../program/jsdoc';
import { childOf } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { fileOf, nodesOf } from '../program/source-file';
import { docTargetOf, FUNCTION_TYPES, keyOf, ownerOfThis } from '../program/syntax';
import { isWrittenForCompiler } from './foreign-docs';

const ITERABLES = { 'Symbol.iterator': 'Iterable', 'Symbol.asyncIterator': 'AsyncIterable' };

/** Writes down what plain JavaScript leaves unsaid, and the compiler would otherwise warn of. */
export function describeUntypedCode(model: Model): void {
  loosenFunctions(model);
  loosenClasses(model);
  markIterables(model);
  // A package may test for a global, such as `process` or `Deno`, that no externs declare.
  for (const { editor } of model.files.filter(({ isDependency }) => isDependency)) {
    editor.addFirstLine('/** @fileoverview @suppress {undefinedVars} */');
  }
}

/** Tags each class whose instances get a field or a computed key, which a struct does not allow. */
function loosenClasses({ files, resolver }: Model): void {
  const untyped = new Set(files.filter((it) => !it.isDependency && !isWrittenForCompiler(it)));
  for (const access of nodesOf([...untyped], 'MemberExpression')) {
    const { node, parent } = access;
    const isAssigned = access.key === 'left' && parent.type === 'AssignmentExpression';
    if (!isAssigned && !node.computed) continue;
    const object = childOf(access, 'object');
    const holder = classOfInstance(object, resolver);
    if (!holder?.isClass() || !untyped.has(fileOf(holder))) continue;
    const isDeclared =
      (object.isThisExpression() &&
        object.getFunctionParent()?.isClassMethod({ kind: 'constructor' })) ||
      holder.node.body.body.some((member) => keyOf(member) === keyOf(node));
    const target = docTargetOf(holder);
    if ((node.computed || !isDeclared) && !hasTag(docOf(target), 'dict')) {
      fileOf(holder).editor.annotate(target, '@unrestricted');
    }
  }
}

/** What may be the class of `this`, or of a constant that `new` has made. */
function classOfInstance(object: NodePath, resolver: Resolver): NodePath | null | undefined {
  if (object.isThisExpression()) {
    const owner = ownerOfThis(object);
    return owner?.isClass() ? owner : owner?.parentPath?.parentPath;
  }
  const made = resolver.definitionOf(object);
  return made?.isNewExpression() ? resolver.definitionOf(childOf(made, 'callee')) : undefined;
}

/** Tags each class that has a `[Symbol.iterator]` method, which alone does not tell the compiler. */
function markIterables({ files }: Model): void {
  const untyped = files.filter((file) => !isWrittenForCompiler(file));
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

/**
 * Lets an untyped function take any arguments, if its parameters say little: it is a package's, it
 * is an empty stand-in or is replaced later, or it reads `arguments`.
 */
function loosenFunctions({ files, resolver }: Model): void {
  const readers = new Set(
    nodesOf(files, 'Identifier')
      .filter(({ node }) => node.name === 'arguments')
      .map((it) => it.getFunctionParent()),
  );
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
    const doc = docOf(target);
    const isTyped = typeOfTag(doc, 'param', 'type', 'return', 'returns', 'this') !== undefined;
    if (isTyped || hasTag(doc, 'constructor', 'interface', 'record', 'override')) continue;
    if (resolver.assignmentsTo(path).length > 0 && !fileOf(path).isDependency) continue;
    // The compiler ignores `?` on a declaration. Elsewhere, it also allows `styled.div`.
    const type = path.isFunctionDeclaration() ? '!Function' : '?';
    fileOf(path).editor.annotate(target, `@type {${type}}`);
  }
}
