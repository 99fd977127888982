import { LIFECYCLE, lineageOf, type Component, type Member, type Parent } from '../model/component';
import type { Model } from '../model/model';
import { isPrimitive } from '../model/shapes';
import { rangeOf } from '../program/editor';
import { declaredType, docOf, hasTag, typeOfTag } from '../program/jsdoc';
import { childOf, childrenOf } from '../program/paths';
import { report } from '../program/program';
import { fileOf } from '../program/source-file';
import { isIdentifierName, membersOf } from '../program/type-syntax';
import { checkCall, declare } from './emit';
import { checkResults } from './members';

type Group = 'members' | 'fields' | 'abstracts' | 'statics';

/** Gives components the members of their mixins, and holds them to the abstract ones. */
export function applyMixins(model: Model): void {
  for (const component of model.components) {
    if (component.kind === 'mixin') prepareMixin(model, component);
    if (!component.spec) continue;
    declareInherited(model, component, '.prototype', ['members', 'fields', 'abstracts']);
    declareInherited(model, component, '', ['statics']);
    for (const parent of component.parents) {
      for (const owner of lineageOf(parent.component))
        checkAbstracts(model, component, parent, owner);
    }
  }
}

function prepareMixin(model: Model, mixin: Component): void {
  const { definition, declaration, label, spec } = mixin;
  const editor = fileOf(definition).editor;
  // The mixin is typed as a constructor, which a bare object literal is plainly not. The compiler
  // would also take it apart into variables.
  if (definition.node.type !== 'CallExpression') {
    if (declaration) editor.wrap(rangeOf(definition.node), 'React$untyped(', ')');
  } else if (childrenOf(definition, 'arguments').length === 1) {
    editor.replace(rangeOf(childOf(definition, 'callee').node), 'React$untyped');
  }
  if (!declaration) return;

  for (const { name, path, docTarget } of mixin.members.values()) {
    if (!isIdentifierName(name)) continue;
    if (path.parentPath === spec) {
      // At run time the members are on the mixin itself, where they may be called directly.
      declare(model, mixin, `/** @nocollapse @type {?} */ ${label}.${name};`);
    } else {
      fileOf(path).editor.annotate(docTarget, '@nocollapse');
      declare(model, mixin, `/** @type {?} */ ${label}.prototype.${name};`);
    }
  }
  for (const abstract of mixin.abstracts.values()) {
    moveToPrototype(abstract);
    // The result's type may use names that only this file knows.
    const result = resultOf(abstract);
    if (result)
      declare(model, mixin, `/** @typedef {${result}} */ ${label}.Result$${abstract.name};`);
  }
}

function resultOf({ name, docTarget }: Member): string | undefined {
  return isIdentifierName(name) ? typeOfTag(docOf(docTarget), 'return', 'returns') : undefined;
}

function moveToPrototype({ path, docTarget }: Member): void {
  const editor = fileOf(path).editor;
  const doc = docOf(docTarget);
  editor.wrap(rangeOf(childOf(childOf(path, 'expression'), 'object').node), '', '.prototype');
  editor.removeTag(doc, 'abstract');
  if (hasTag(doc, 'type')) return;
  // An implementation has its own component for `this`, which must not count as a mismatch.
  editor.annotate(docTarget, hasTag(doc, 'param', 'return', 'returns') ? '@this {?}' : '@type {?}');
}

function membersIn(component: Component, group: Group): Member[] {
  return lineageOf(component).flatMap((it) => [...it[group].values()]);
}

/** The type of a mixin's member. `typeof` reaches into another file, but only for a declared type. */
function typeOf(
  { typeName }: Parent,
  holder: string,
  { name, path, value, docTarget }: Member,
): string {
  const doc = docOf(docTarget);
  const isDeclared =
    (declaredType(doc) ?? '?') !== '?' ||
    value?.isFunction() ||
    hasTag(doc, 'param', 'return', 'returns');
  const isAddedLater = value !== undefined && path.parent.type !== 'ObjectExpression';
  return typeName && isDeclared && !isAddedLater ? `typeof ${typeName}${holder}.${name}` : '?';
}

/** One mixin may implement what another leaves abstract, so the order of `groups` matters. */
function declareInherited(
  model: Model,
  component: Component,
  holder: '' | '.prototype',
  groups: readonly Group[],
): void {
  const declared = new Set(groups.flatMap((group) => [...component[group].keys()]));
  for (const group of groups) {
    for (const parent of component.parents) {
      for (const member of membersIn(parent.component, group)) {
        const { name } = member;
        if (declared.has(name) || !needsDeclaring(name)) continue;
        declared.add(name);
        const tags = `${holder ? '' : '@nocollapse '}@type {${typeOf(parent, holder, member)}}`;
        declare(model, component, `/** ${tags} */ ${component.label}${holder}.${name};`);
      }
    }
  }
}

export function needsDeclaring(name: string): boolean {
  return isIdentifierName(name) && !LIFECYCLE.test(name);
}

/** `owner` declares the abstract members. It is `parent`, or a mixin within that. */
function checkAbstracts(
  model: Model,
  component: Component,
  parent: Parent,
  owner: Component,
): void {
  const { label, kind, isOpaque } = component;
  for (const [name, abstract] of owner.abstracts) {
    const own = component.members.get(name);
    // To the compiler a mixin is no superclass, so there is nothing to override.
    if (own) fileOf(own.path).editor.removeTag(docOf(own.docTarget), 'override');
    if (own) checkImplementation(model, own, abstract, parent.component === owner && parent);
    if (kind === 'mixin' || isOpaque) continue;

    const type = typeOf(parent, '.prototype', abstract);
    if (
      !lineageOf(component).some(({ members, fields }) => members.has(name) || fields.has(name))
    ) {
      const message = `Method "${name}" is abstract in ${owner.label}, and ${label} does not define it.`;
      report(model, parent.reference, 'KEYTREE_MISSING_ABSTRACT_METHOD', message);
    } else if (type !== '?' && needsDeclaring(name)) {
      declare(model, component, `${checkCall(type)}${label}.prototype.${name}));`, {
        origin: own?.path ?? parent.reference,
        subject: `Method "${name}" of ${label}, which is abstract in ${owner.label},`,
      });
    }
  }
}

/** The compiler infers no result, so an untyped method would fit any abstract one. */
function checkImplementation(
  model: Model,
  method: Member,
  abstract: Member,
  owner: Parent | false,
): void {
  const result = resultOf(abstract);
  if (result === undefined) return;
  const typeName = owner && owner.typeName;
  const typedef =
    typeName ? `${result.startsWith('!') ? '!' : ''}${typeName}.Result$${method.name}` : '?';
  const type = membersOf(result).every(isPrimitive) ? result : typedef;
  checkResults(model, method, type, `The result of the abstract method "${method.name}"`);
}
