import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { childrenOf } from '../program/paths';
import type { Program } from '../program/program';
import { nodesOf } from '../program/source-file';
import { FUNCTION_TYPES, keyOf, outermost, statementOf } from '../program/syntax';
import type { Component, Member, Parts } from './component';
import { declarationOf } from './declaration';
import { findElements, type Element } from './elements';
import { readParts, type Lookup } from './read-parts';
import { readContext, readDefaults, readProps, readState } from './shapes';
import { holdersOf, usesOf, type Uses } from './uses';

/** The program and all that is React in it: what every step works from. */
export interface Model extends Program {
  readonly components: readonly Component[];
  readonly elements: readonly Element[];
  /** The classes that may have any member, which no type can say. The checks fill it in. */
  readonly openClasses: Set<NodePath>;
  /** The component that an expression stands for. */
  componentAt(expression: NodePath): Component | undefined;
}

/** What React reads from a component, and so what marks a function as being one. */
export const REACT_STATICS = [
  'propTypes',
  'defaultProps',
  'displayName',
  'contextType',
  'contextTypes',
  'childContextTypes',
  'getDerivedStateFromProps',
  'getDerivedStateFromError',
];

export function buildModel(program: Program, readsPropTypes: boolean): Model {
  const { files, resolver } = program;
  const thisByOwner = groupThisByOwner(program);
  const found = new Map<NodePath, Component | undefined>();

  const lookup: Lookup = (definition, isMixin) => {
    if (!definition || (definition.node.type === 'ObjectExpression' && !isMixin)) return undefined;
    if (!found.has(definition)) {
      // Ends the search in a mixin that includes itself.
      found.set(definition, undefined);
      const parts = readParts(definition, program, lookup);
      found.set(definition, parts && complete(parts, definition));
    }
    return found.get(definition);
  };

  function complete(parts: Parts, definition: NodePath): Component {
    const declaration = declarationOf(definition, resolver);
    const thisIn = (member: Member | undefined): NodePath[] =>
      [member?.path, member?.value === member?.path ? undefined : member?.value].flatMap(
        (owner) => (owner && thisByOwner.get(owner.node)) ?? [],
      );
    const self = usesOf([...parts.members.values()].flatMap(thisIn));
    const parameter = parts.render ? childrenOf(parts.render, 'params').slice(0, 1) : [];
    const isKnown = !parts.isOpaque;
    const hasValidators = isKnown && readsPropTypes;
    return {
      ...parts,
      definition,
      declaration: isKnown ? declaration : undefined,
      label: declaration?.name ?? (parts.kind === 'mixin' ? 'the mixin' : 'the component'),
      self,
      propUses: usesOf([...holdersOf(self, 'props'), ...parameter]),
      fields: fieldsSetIn(usesOf(thisIn(parts.members.get('getInitialState')))),
      defaults: readDefaults(parts, program),
      props: hasValidators ? readProps(parts, definition, program) : undefined,
      state: isKnown ? readState(parts, self, program) : undefined,
      context: hasValidators ? readContext(parts, definition, program) : undefined,
    };
  }

  for (const path of nodesOf(files, 'CallExpression', 'ClassDeclaration', 'ClassExpression')) {
    lookup(path);
  }
  for (const path of nodesOf(files, ...FUNCTION_TYPES)) {
    if (resolver.assignmentsTo(path).some(({ name }) => REACT_STATICS.includes(name))) lookup(path);
  }
  const elements = findElements(program, lookup);

  return {
    ...program,
    components: [...found.values()].filter((component) => component !== undefined),
    elements,
    openClasses: new Set(),
    componentAt(expression) {
      const definition = resolver.definitionOf(expression);
      return definition && (found.get(definition) ?? lookup(definition));
    },
  };
}

/** Every `this`, by the function or the class field that gives it its value. */
function groupThisByOwner({ files }: Program): Map<t.Node, NodePath[]> {
  const groups = new Map<t.Node, NodePath[]>();
  for (const path of nodesOf(files, 'ThisExpression')) {
    const owner = path.findParent(
      (it) => it.isClassProperty() || (it.isFunction() && !sharesOuterThis(it)),
    );
    if (!owner) continue;
    if (!groups.has(owner.node)) groups.set(owner.node, []);
    groups.get(owner.node)?.push(path);
  }
  return groups;
}

/** An arrow function, or `function () {}.bind(this)`. */
function sharesOuterThis(path: NodePath): boolean {
  if (path.node.type === 'ArrowFunctionExpression') return true;
  const member = outermost(path).parentPath;
  if (!member?.isMemberExpression() || keyOf(member.node) !== 'bind') return false;
  const call = member.parent;
  return call.type === 'CallExpression' && call.arguments[0]?.type === 'ThisExpression';
}

function fieldsSetIn({ keys }: Uses): Map<string, Member> {
  const fields = new Map<string, Member>();
  for (const { name, value } of keys) {
    const path = statementOf(value);
    const isSet = value.key === 'left' || value.parentPath === path;
    if (!path || !isSet || fields.has(name)) continue;
    fields.set(name, { name, path, value: undefined, docTarget: path.node });
  }
  return fields;
}
