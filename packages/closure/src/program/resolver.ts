import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { canonicalName, isKeytreePackage } from './libraries';
import { childOf, childrenOf, findChild } from './paths';
import { bindingOf, isConstant, namesIn } from './scopes';
import { fileOf, nodesOf, type SourceFile } from './source-file';
import { entriesOf, isMember, keyOf, unwrap } from './syntax';

/**
 * What an expression stands for: the code that makes the value, a module's namespace, or a name
 * from outside the program, such as `React.createClass` or `keytree.get`.
 */
type Value = NodePath | SourceFile | string;

/** `owner.name = value`, or the bare `owner.name;` that only declares. */
export interface Assignment {
  readonly name: string;
  /** The node to which a JSDoc comment attaches. */
  readonly path: NodePath;
  readonly value: NodePath | undefined;
}

/** Follows names to their definitions: through constants, namespaces, imports and scripts. */
export class Resolver {
  readonly #globals = new Map<string, Binding>();
  readonly #assignments = new Map<Value, Map<string, Assignment[]>>();
  readonly #exports = new Map<SourceFile, Map<string, () => Value | undefined>>();
  readonly #following = new Set<unknown>();
  /** Many steps ask about every call. It is unset until all assignments are recorded. */
  readonly #callees: Map<NodePath, string | undefined> | undefined;

  constructor(files: readonly SourceFile[]) {
    // The first script to declare a name wins, as in `var app = app || {}`.
    for (const file of files.filter((it) => !it.isModule).reverse()) {
      for (const [name, binding] of Object.entries(file.root.scope.bindings)) {
        this.#globals.set(name, binding);
      }
    }
    for (const path of nodesOf(files, 'AssignmentExpression')) {
      const holder = path.parentPath?.isExpressionStatement() ? path.parentPath : path;
      this.#record(childOf(path, 'left'), holder, childOf(path, 'right'));
    }
    for (const path of nodesOf(files, 'ExpressionStatement')) {
      this.#record(childOf(path, 'expression'), path, undefined);
    }
    this.#callees = new Map();
  }

  /** The code that makes an expression's value, if that is in the program and known for certain. */
  definitionOf(path: NodePath): NodePath | undefined {
    return asDefinition(this.#resolve(path));
  }

  /** The name that an expression's value has outside the program. */
  externalName(path: NodePath): string | undefined {
    const value = this.#resolve(path);
    return typeof value === 'string' ? value : undefined;
  }

  /** The definition or the external name of `ui.Button`, as it would be understood at some place. */
  resolveName(place: NodePath, dottedName: string): NodePath | string | undefined {
    const [variable = '', ...keys] = dottedName.split('.');
    const value = keys.reduce((it, key) => this.#member(it, key), this.#variable(place, variable));
    return typeof value === 'string' ? value : asDefinition(value);
  }

  /** The external name of the function that an expression calls. */
  calleeName(path: NodePath): string | undefined {
    if (path.node.type !== 'CallExpression') return undefined;
    if (this.#callees?.has(path)) return this.#callees.get(path);
    const name = this.externalName(childOf(path, 'callee'));
    this.#callees?.set(path, name);
    return name;
  }

  /** What a constant of the same file is first set to, one step back and as it is written. */
  initializerOf(path: NodePath): NodePath | undefined {
    const binding = path.isIdentifier() ? bindingOf(path, path.node.name) : undefined;
    const isPlain = binding && isConstant(binding) && findChild(binding.path, 'id')?.isIdentifier();
    return isPlain ? findChild(binding.path, 'init') : undefined;
  }

  assignmentsTo(owner: NodePath): Assignment[] {
    return [...(this.#assignments.get(owner)?.values() ?? [])].flat();
  }

  isScriptGlobal(name: string): boolean {
    return this.#globals.has(name);
  }

  /** The names of a module's exports. */
  exportsOf(file: SourceFile): string[] {
    return [...this.#exportTable(file).keys()];
  }

  /** The code that makes an export's value, where that is known. */
  definitionOfExport(file: SourceFile, name: string): NodePath | undefined {
    return asDefinition(this.#member(file, name));
  }

  #record(target: NodePath, path: NodePath, value: NodePath | undefined): void {
    const name = isMember(target.node) ? keyOf(target.node) : undefined;
    const owner = name === undefined ? undefined : this.#resolve(childOf(target, 'object'));
    if (name === undefined || owner === undefined) return;
    const byName = this.#assignments.get(owner) ?? new Map<string, Assignment[]>();
    byName.set(name, [...(byName.get(name) ?? []), { name, path, value }]);
    this.#assignments.set(owner, byName);
  }

  #resolve(expression: NodePath): Value | undefined {
    const path = unwrap(expression);
    const { node } = path;
    return this.#once(node, () => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
        return node.name === 'this' ? undefined : this.#variable(path, node.name);
      }
      if (isMember(node)) return this.#member(this.#resolve(childOf(path, 'object')), keyOf(node));
      return node.type === 'ThisExpression' ? undefined : path;
    });
  }

  /** Gives up on a name that is defined by way of itself. */
  #once(key: unknown, follow: () => Value | undefined): Value | undefined {
    if (this.#following.has(key)) return undefined;
    this.#following.add(key);
    const value = follow();
    this.#following.delete(key);
    return value;
  }

  #variable(path: NodePath, name: string): Value | undefined {
    const local = bindingOf(path, name);
    const isGlobal = !local || (local.scope.path.isProgram() && !fileOf(path).isModule);
    const binding = isGlobal ? this.#globals.get(name) : local;
    if (!binding) return canonicalName(name);
    if (!isConstant(binding)) return undefined;
    const declaration = binding.path;
    if (declaration.parent.type === 'ImportDeclaration') return this.#imported(declaration);
    if (declaration.node.type === 'VariableDeclarator') {
      const init = findChild(declaration, 'init');
      return this.#destructure(childOf(declaration, 'id'), init && this.#resolve(init), name);
    }
    return declaration.isFunction() || declaration.isClass() ? declaration : undefined;
  }

  #destructure(pattern: NodePath, value: Value | undefined, name: string): Value | undefined {
    if (pattern.node.type === 'Identifier') return pattern.node.name === name ? value : undefined;
    if (pattern.node.type !== 'ObjectPattern') return undefined;
    const property = childrenOf(pattern, 'properties').find(
      (it) => it.isObjectProperty() && namesIn(it.node.value).some((id) => id.name === name),
    );
    const member = property && this.#member(value, keyOf(property.node));
    return property && this.#destructure(childOf(property, 'value'), member, name);
  }

  #member(owner: Value | undefined, name: string | undefined): Value | undefined {
    if (owner === undefined || name === undefined) return undefined;
    if (typeof owner === 'object' && 'root' in owner) return this.#exportTable(owner).get(name)?.();
    const assigned = this.#assignments.get(owner)?.get(name) ?? [];
    const written = typeof owner === 'string' ? undefined : this.#writtenMember(owner, name);
    const [only, ...others] = [written, ...assigned.map(({ value }) => value)].filter(Boolean);
    if (only) return others.length === 0 ? this.#resolve(only) : undefined;
    return typeof owner === 'string' ? canonicalName(`${owner}.${name}`) : undefined;
  }

  /** A member that is written inside its owner: an object literal, a class or `statics`. */
  #writtenMember(owner: NodePath, name: string): NodePath | undefined {
    if (owner.isClass()) {
      const field = childrenOf(childOf(owner, 'body'), 'body').findLast(
        ({ node }) => node.type === 'ClassProperty' && node.static && keyOf(node) === name,
      );
      return field && findChild(field, 'value');
    }

    const callee = this.calleeName(owner);
    const [argument] = callee === undefined ? [] : childrenOf(owner, 'arguments');
    if (callee === 'React.createClass') return valueIn(valueIn(argument, 'statics'), name);
    return valueIn(callee === 'Object.freeze' ? argument : owner, name);
  }

  /** The value of an import or export specifier that has a `from`. */
  #imported(specifier: NodePath): Value | undefined {
    const from = (specifier.parent as t.ImportDeclaration).source.value;
    const target = fileOf(specifier).imports.get(from);
    const name = importedName(specifier.node);
    const isLibrary = target !== undefined && 'specifier' in target;
    if (isLibrary && !target.global) return `import("${from}").${name ?? '*'}`;
    if (isKeytreePackage(from)) return name === undefined ? 'keytree' : `keytree.${name}`;
    const namespace = isLibrary ? canonicalName(target.global as string) : target;
    if (name === undefined || (isLibrary && name === 'default')) return namespace;
    return this.#once(specifier.node, () => this.#member(namespace, name));
  }

  #exportTable(file: SourceFile): Map<string, () => Value | undefined> {
    const known = this.#exports.get(file);
    if (known) return known;
    const table = new Map<string, () => Value | undefined>();
    this.#exports.set(file, table);
    for (const path of nodesOf([file], 'ExportDefaultDeclaration')) {
      table.set('default', () => this.#resolve(childOf(path, 'declaration')));
    }
    for (const path of nodesOf([file], 'ExportNamedDeclaration')) {
      const declared = path.node.declaration ? namesIn(path.node.declaration) : [];
      for (const { name } of declared) table.set(name, () => this.#variable(path, name));
      for (const specifier of childrenOf(path, 'specifiers')) {
        table.set(nameOf((specifier.node as t.ExportSpecifier).exported), () =>
          path.node.source ? this.#imported(specifier) : this.#resolve(childOf(specifier, 'local')),
        );
      }
    }
    for (const { node } of nodesOf([file], 'ExportAllDeclaration')) {
      const target = file.imports.get(node.source.value);
      for (const [name, get] of target && 'root' in target ? this.#exportTable(target) : []) {
        if (name === 'default' || table.has(name)) continue;
        table.set(name, isKeytreePackage(node.source.value) ? () => `keytree.${name}` : get);
      }
    }
    return table;
  }
}

const valuesByObject = new WeakMap<NodePath, Map<string | undefined, NodePath>>();

/** Indexed, since one literal may be the namespace of hundreds of components. */
function valueIn(object: NodePath | undefined, key: string): NodePath | undefined {
  if (!object) return undefined;
  if (!valuesByObject.has(object)) {
    valuesByObject.set(object, new Map(entriesOf(object)?.map(({ name, value }) => [name, value])));
  }
  return valuesByObject.get(object)?.get(key);
}

function asDefinition(value: Value | undefined): NodePath | undefined {
  return typeof value === 'object' && 'node' in value ? value : undefined;
}

export function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** The export that a specifier takes from another module, or nothing if it takes them all. */
export function importedName(specifier: t.Node): string | undefined {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : undefined;
}
