import type { NodePath } from '@babel/traverse';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, hasTag, typeOfTag } from '../program/jsdoc';
import { childOf, findChild } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { docTargetOf, FUNCTION_TYPES, keyOf, ownerOfThis } from '../program/syntax';
import { isWrittenForCompiler } from './foreign-docs';

/** Writes down what plain JavaScript leaves unsaid, and the compiler would otherwise warn of. */
export function describeUntypedCode(model: Model): void {
  const constructors = markConstructors(model);
  loosenFunctions(model, constructors);
  openClasses(model);
  // A package may test for a global, such as `process` or `Deno`, that no externs declare.
  for (const { editor } of model.files.filter(({ isDependency }) => isDependency)) {
    editor.addFirstLine('/** @fileoverview @suppress {undefinedVars} */');
  }
}

/**
 * Gives the names of the classes whose base is computed, as in `extends withStore(Base)`, or stays
 * an import. They may have any member, which no type of the compiler can say.
 */
export function classesOfUnknownBase({ files, resolver }: Model): string[] {
  const untyped = files.filter((file) => !isWrittenForCompiler(file));
  return nodesOf(untyped, 'ClassDeclaration').flatMap((path) => {
    const base = findChild(path, 'superClass');
    const isComputed = base && resolver.definitionOf(base)?.isCallExpression();
    // The compiler would look for a type with the name of the variable.
    if (isComputed) fileOf(path).editor.wrap(rangeOf(base.node), 'React$untyped(', ')');
    const isImported = base && resolver.externalName(base)?.startsWith('import(');
    return (isComputed || isImported) && path.node.id ? path.node.id.name : [];
  });
}

/** Tags each class whose methods add a field or use `this[key]`, which a struct does not allow. */
function openClasses({ files }: Model): void {
  const untyped = files.filter((file) => !file.isDependency && !isWrittenForCompiler(file));
  for (const self of nodesOf(untyped, 'ThisExpression')) {
    const { parent, parentPath } = self;
    const owner = ownerOfThis(self);
    const holder = owner?.isClass() ? owner : owner?.parentPath?.parentPath;
    if (parent.type !== 'MemberExpression' || self.key !== 'object' || !holder?.isClass()) continue;
    const isInConstructor = self.getFunctionParent()?.isClassMethod({ kind: 'constructor' });
    const isAdded =
      parentPath.key === 'left' &&
      parentPath.parent.type === 'AssignmentExpression' &&
      !isInConstructor &&
      !holder.node.body.body.some((member) => keyOf(member) === keyOf(parent));
    const target = docTargetOf(holder);
    if ((isAdded || parent.computed) && !hasTag(docOf(target), 'dict')) {
      fileOf(self).editor.annotate(target, '@unrestricted');
    }
  }
}

/** Tags each function that is called with `new`. */
function markConstructors({ files, resolver }: Model): Set<NodePath> {
  const constructors = new Set<NodePath>();
  for (const call of nodesOf(files, 'NewExpression')) {
    const path = resolver.definitionOf(childOf(call, 'callee'));
    if (!path?.isFunctionDeclaration() && !path?.isFunctionExpression()) continue;
    const file = fileOf(path);
    if (file.isDependency || isWrittenForCompiler(file)) continue;
    constructors.add(path);
    file.editor.annotate(docTargetOf(path), '@constructor');
  }
  return constructors;
}

/**
 * Lets an untyped function take any arguments, if its parameters say little: it is a package's, it
 * is an empty stand-in, or it reads `arguments`.
 */
function loosenFunctions({ files, resolver }: Model, constructors: ReadonlySet<NodePath>): void {
  const readers = new Set(
    nodesOf(files, 'Identifier')
      .filter(({ node }) => node.name === 'arguments')
      .map((it) => it.getFunctionParent()),
  );
  for (const path of nodesOf(files, ...FUNCTION_TYPES)) {
    const { body, params } = path.node;
    const isEmpty = params.length === 0 && body.type === 'BlockStatement' && body.body.length === 0;
    const isLoose =
      fileOf(path).isDependency ? !path.getFunctionParent() : isEmpty || readers.has(path);
    if (!isLoose || constructors.has(path)) continue;
    const isDefault = path.parent.type === 'ExportDefaultDeclaration';
    const target = isDefault ? path.parent : declarationOf(path, resolver)?.docTarget;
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
