import { VISITOR_KEYS, type Class, type Function, type Node } from '@babel/types';
import type { SourceFile } from './source-file';

type NodeOfType<TType extends Node['type']> = Extract<Node, { type: TType }>;

const NO_CHILDREN: readonly NodePath[] = [];
const FUNCTION = /^(Function(Declaration|Expression)|ArrowFunctionExpression|\w+Method)$/;

/**
 * A node that knows its place in the tree. The tree is only ever read, so this needs a fraction of
 * what `@babel/traverse` keeps for each node, and building that took a third of the pre-pass's time.
 */
export class NodePath<TNode extends Node = Node> {
  children = NO_CHILDREN;

  constructor(
    readonly node: TNode,
    /** `undefined` for the program. */
    readonly parentPath: NodePath | undefined,
    /** The field of the parent that holds the node, alone or in a list. */
    readonly key: string,
    readonly file: SourceFile,
  ) {}

  /** The parent node. The program is its own. */
  get parent(): Node {
    return (this.parentPath ?? this).node;
  }

  is<TType extends Node['type']>(...types: TType[]): this is NodePath<NodeOfType<TType>> {
    return (types as string[]).includes(this.node.type);
  }

  isFunction(): this is NodePath<Function> {
    return FUNCTION.test(this.node.type);
  }

  isClass(): this is NodePath<Class> {
    return this.is('ClassDeclaration', 'ClassExpression');
  }

  /** The child in a field that may be empty. */
  find(key: string): NodePath | undefined {
    return this.children.find((child) => child.key === key);
  }

  /** The child in a field that nodes of this type always fill. */
  get(key: string): NodePath {
    return this.find(key) as NodePath;
  }

  list(key: string): NodePath[] {
    return this.children.filter((child) => child.key === key);
  }

  /** The nearest ancestor that passes a test. */
  findParent(test: (path: NodePath) => boolean): NodePath | undefined {
    let path = this.parentPath;
    while (path && !test(path)) path = path.parentPath;
    return path;
  }
}

/** Gives a path its children, at every depth, and calls `visit` with each in source order. */
export function growPaths(path: NodePath, visit: (path: NodePath) => void): void {
  visit(path);
  const fields = path.node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: NodePath[] = [];
  for (const key of VISITOR_KEYS[path.node.type] ?? []) {
    const field = fields[key];
    if (Array.isArray(field)) {
      for (const node of field) if (node) children.push(new NodePath(node, path, key, path.file));
    } else if (field) children.push(new NodePath(field, path, key, path.file));
  }
  // An array that was pushed to keeps spare room, which every node of a program would add up.
  if (children.length > 0) path.children = children.slice();
  for (const child of children) growPaths(child, visit);
}

export function nodesOf<TType extends Node['type']>(
  files: readonly SourceFile[],
  ...types: TType[]
): NodePath<NodeOfType<TType>>[] {
  const found: NodePath[] = [];
  for (const { nodes } of files) {
    for (const type of types) nodes.get(type)?.forEach((path) => found.push(path));
  }
  return found as NodePath<NodeOfType<TType>>[];
}
