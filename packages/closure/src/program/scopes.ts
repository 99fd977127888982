import { getBindingIdentifiers, isReferenced, type Identifier, type Node } from '@babel/types';
import { nodesOf, type NodePath } from './node-path';
import type { SourceFile } from './source-file';

/** A variable, and all that is done with it in its file. */
export interface Binding {
  readonly identifier: Identifier;
  /** The declarator, function, class, import specifier or parameter that declares it. */
  readonly path: NodePath;
  readonly isTopLevel: boolean;
  readonly references: NodePath[];
  /** The assignments to it, and any further declarations of it. */
  readonly changes: NodePath[];
}

const BLOCKS = /^(Program|StaticBlock|BlockStatement|SwitchStatement|For\w*Statement)$/;

/** Says which declaration each name in a file refers to. */
export class Scopes {
  /** The names that the file uses and does not declare. */
  readonly globals = new Set<string>();
  readonly topLevel = new Map<string, Binding>();
  readonly #byOwner = new Map<NodePath, Map<string, Binding>>();

  constructor(file: SourceFile) {
    this.#byOwner.set(file.root, this.topLevel);
    this.#declareAll([file]);
    for (const path of nodesOf([file], 'Identifier', 'JSXIdentifier')) {
      if (isReference(path)) this.#use(path, path.node.name)?.references.push(path);
    }
    const changes = nodesOf(
      [file],
      'AssignmentExpression',
      'UpdateExpression',
      'ForInStatement',
      'ForOfStatement',
    );
    for (const path of changes) {
      let target = path.find('left') ?? path.get('argument');
      while (target.is('ParenthesizedExpression')) target = target.get('expression');
      if (target.is('VariableDeclaration')) continue;
      for (const { name } of namesIn(target.node)) this.#use(path, name)?.changes.push(path);
    }
  }

  lookup(place: NodePath, name: string): Binding | undefined {
    // A declaration's name and a method's computed key are outside the function that they head.
    const isOutside = (path: NodePath): boolean => path.key === 'id' || path.key === 'key';
    for (let path = place; path.parentPath; path = path.parentPath) {
      const binding = this.#byOwner.get(path.parentPath)?.get(name);
      if (binding && !isOutside(path)) return binding;
    }
    return undefined;
  }

  #use(place: NodePath, name: string): Binding | undefined {
    const binding = this.lookup(place, name);
    if (!binding) this.globals.add(name);
    return binding;
  }

  #declareAll(files: readonly SourceFile[]): void {
    const blockOf = (path: NodePath): NodePath | undefined =>
      path.findParent(({ node }) => BLOCKS.test(node.type));

    for (const path of nodesOf(files, 'VariableDeclarator')) {
      const isVar = 'kind' in path.parent && path.parent.kind === 'var';
      const owner =
        isVar ?
          path.findParent((it) => it.isFunction() || it.is('Program', 'StaticBlock'))
        : blockOf(path);
      this.#declare(owner, path.node.id, path);
    }
    for (const path of nodesOf(files, 'FunctionDeclaration', 'ClassDeclaration')) {
      this.#declare(blockOf(path), path.node.id, path);
    }
    const imports = [
      'ImportSpecifier',
      'ImportDefaultSpecifier',
      'ImportNamespaceSpecifier',
    ] as const;
    for (const path of nodesOf(files, ...imports))
      this.#declare(blockOf(path), path.node.local, path);
    for (const path of nodesOf(files, 'CatchClause')) this.#declare(path, path.node.param, path);
    for (const path of nodesOf(files, ...FUNCTION_TYPES)) {
      for (const parameter of path.list('params')) this.#declare(path, parameter.node, parameter);
    }
    // An expression's own name gives way to its parameters and variables.
    for (const path of nodesOf(files, 'FunctionExpression', 'ClassExpression')) {
      const { id } = path.node;
      if (id && !this.#byOwner.get(path)?.has(id.name)) this.#declare(path, id, path);
    }
  }

  #declare(owner: NodePath | undefined, pattern: Node | null | undefined, path: NodePath): void {
    if (!owner || !pattern) return;
    const bindings = this.#byOwner.get(owner) ?? new Map<string, Binding>();
    this.#byOwner.set(owner, bindings);
    for (const identifier of namesIn(pattern)) {
      const earlier = bindings.get(identifier.name);
      const isTopLevel = bindings === this.topLevel;
      if (earlier) earlier.changes.push(path);
      else
        bindings.set(identifier.name, {
          identifier,
          path,
          isTopLevel,
          references: [],
          changes: [],
        });
    }
  }
}

const FUNCTION_TYPES = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
] as const;

/** The variables that a pattern or a declaration names. */
export function namesIn(pattern: Node): Identifier[] {
  if (pattern.type === 'Identifier') return [pattern];
  return Object.values(getBindingIdentifiers(pattern, false, true));
}

/** Whether an identifier reads a variable, as opposed to naming a property, a tag or a new one. */
export function isReference({ node, key, parent, parentPath }: NodePath): boolean {
  if (node.type !== 'JSXIdentifier') return isReferenced(node, parent, parentPath?.parent);
  if (parent.type === 'JSXOpeningElement') return !/^[a-z]|-/.test(node.name);
  return key === 'object' && node.name !== 'this';
}

export function bindingOf(place: NodePath, name: string): Binding | undefined {
  return place.file.scopes.lookup(place, name);
}
