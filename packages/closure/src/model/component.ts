import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Entry } from '../program/syntax';
import type { Uses } from './uses';

/** A component or a mixin, in terms that do not depend on how it was written. */
export interface Component extends Parts {
  /** The call, class, function or object literal that makes it. */
  readonly definition: NodePath;
  /** `undefined` where it can have no type: it has no fixed name, or it is opaque. */
  readonly declaration: Declaration | undefined;
  /** What a message calls it. */
  readonly label: string;
  /** What its methods do with `this`. */
  readonly self: Uses;
  /** What it does with its props. */
  readonly propUses: Uses;
  /** The instance fields that `getInitialState` sets. */
  readonly fields: ReadonlyMap<string, Member>;
  /** Its default props, inherited ones included. `undefined` if they are computed. */
  readonly defaults: ReadonlyMap<string, Entry> | undefined;
  /** Each is `undefined` where nothing declares it. */
  readonly props: Shape | undefined;
  readonly state: Shape | undefined;
  readonly context: Shape | undefined;
}

/** What is read straight from a component's source. */
export interface Parts {
  readonly kind: 'createClass' | 'mixin' | 'class' | 'function';
  /** The object literal of a mixin or of a call to `createClass`. */
  readonly spec: NodePath | undefined;
  /** The function of a function component, inside any `memo` and `forwardRef`. */
  readonly render: NodePath | undefined;
  readonly members: ReadonlyMap<string, Member>;
  /** What ends up on the component itself, `propTypes` and `contextTypes` included. */
  readonly statics: ReadonlyMap<string, Member>;
  /** The members that a mixin leaves to its users. */
  readonly abstracts: ReadonlyMap<string, Member>;
  /** Its mixins, its base class, or the component that it wraps. */
  readonly parents: readonly Parent[];
  /** Whether React's shallow comparison is its `shouldComponentUpdate`. */
  readonly isPure: boolean;
  /** Whether some part of it is known only at run time. */
  readonly isOpaque: boolean;
}

export interface Member {
  readonly name: string;
  /** The property, the class member or the statement that defines it. */
  readonly path: NodePath;
  /** For a method, the method itself. */
  readonly value: NodePath | undefined;
  /** The node that has its JSDoc comment, or would have one. */
  readonly docTarget: t.Node;
}

export interface Declaration {
  /** A name such as `ui.Button`, good in the declaring file. */
  readonly name: string;
  readonly docTarget: t.Node;
  /** The statement after which more can be declared. */
  readonly statement: NodePath;
  /** The object that holds a namespaced component. */
  readonly namespace?: NodePath | undefined;
  /** Whether the name is one that an anonymous default export has yet to be given. */
  readonly isInvented?: boolean;
}

/** A component as some other code refers to it. */
export interface Parent {
  readonly component: Component;
  readonly reference: NodePath;
  /** The name of its type at that place, if it has one there. */
  readonly typeName: string | undefined;
}

/** The keys of props, state or context. */
export interface Shape {
  readonly fields: ReadonlyMap<string, Field>;
  /** Whether there may be keys besides these. */
  readonly isOpen: boolean;
}

export interface Field {
  readonly name: string;
  readonly path: NodePath;
  readonly type: string;
  readonly isRequired: boolean;
  /** What an optional field takes besides its type: `null`, `undefined` or both. */
  readonly emptyTypes: readonly string[];
  /** Whether `type` comes from a `@type` comment on a validator. */
  readonly isOverridden?: boolean;
  /** The type of the items of an `arrayOf`, or of the values of an `objectOf`. */
  readonly itemType?: string | undefined;
  /** The choices of a `oneOf`, if all are literals. */
  readonly choices?: readonly unknown[] | undefined;
}

export function fieldsOf(shape: Shape | undefined): Field[] {
  return [...(shape?.fields.values() ?? [])];
}

/** What takes on a component's members: itself, and its mixins or base classes at any depth. */
export function lineageOf(component: Component): Component[] {
  return [component, ...component.parents.flatMap((parent) => lineageOf(parent.component))];
}

export type ShapeName = 'props' | 'state' | 'context';

/** The lifecycle methods that are handed props or state, and the order of their parameters. */
export const LIFECYCLE_PARAMETERS = new Map<string, readonly ShapeName[]>([
  ['constructor', ['props', 'context']],
  ['componentWillReceiveProps', ['props', 'context']],
  ['UNSAFE_componentWillReceiveProps', ['props', 'context']],
  ['shouldComponentUpdate', ['props', 'state', 'context']],
  ['componentWillUpdate', ['props', 'state', 'context']],
  ['UNSAFE_componentWillUpdate', ['props', 'state', 'context']],
  ['getSnapshotBeforeUpdate', ['props', 'state']],
  ['componentDidUpdate', ['props', 'state']],
  ['getDerivedStateFromProps', ['props', 'state']],
]);

/** The methods that the externs give to every component already. */
export const LIFECYCLE =
  /^(render|shouldComponentUpdate|get(InitialState|DefaultProps|ChildContext|SnapshotBeforeUpdate)|(UNSAFE_)?component(Will|Did)(Mount|Unmount|Update|ReceiveProps|Catch))$/;
