import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';

// `path.get` has a useful type only once the type of the node is known. These have one for any node.

/** The child in a field that nodes of this type always fill. */
export function childOf(path: NodePath, field: string): NodePath {
  return path.get(field) as NodePath;
}

/** The child in a field that may be empty. */
export function findChild(path: NodePath, field: string): NodePath | undefined {
  return childrenOf(path, field)[0];
}

/** The children in a field, without the holes of an array. */
export function childrenOf(path: NodePath | undefined, field: string): NodePath[] {
  if (!path?.node[field as keyof Node]) return [];
  const children = path.get(field) as NodePath | NodePath[];
  return Array.isArray(children) ? children.filter(({ node }) => node) : [children];
}

export function isOneOf<TType extends Node['type']>(
  path: NodePath | null | undefined,
  ...types: TType[]
): path is NodePath<Extract<Node, { type: TType }>> {
  return path != null && (types as string[]).includes(path.node.type);
}
