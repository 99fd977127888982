import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { isKeytreePackage } from '../../program/libraries';
import { childrenOf } from '../../program/paths';
import type { Program } from '../../program/program';
import { importedName, nameOf } from '../../program/resolver';
import { bindingOf, namesIn } from '../../program/scopes';
import { nodesOf, type SourceFile } from '../../program/source-file';
import { ownerOfThis } from '../../program/syntax';
import { keytreeValue } from './calls';
import type { Flow } from './flow';
import type { Value } from './value';

/** The globals that hold nothing, or do nothing with what they are given, as in `filter(Boolean)`. */
const INERT_GLOBALS = new Set(['undefined', 'NaN', 'Infinity', 'Boolean', 'Number', 'String']);

/** Makes one value of all the uses of a variable. A global that no script declares is outside. */
export function traceVariables(flow: Flow, file: SourceFile, { resolver }: Program): void {
  for (const path of nodesOf([file], 'Identifier', 'JSXIdentifier')) {
    if (!isVariable(path)) continue;
    const { name } = path.node;
    const binding = bindingOf(path, name);
    const value = flow.of(path.node);
    if (binding && (file.isModule || binding.scope !== file.root.scope)) {
      value.merge(flow.of(binding.identifier));
    } else if (name === 'arguments')
      value.merge(flow.of(ownerOfThis(path)?.node).parameters.flatten());
    else if (name === 'this') value.merge(flow.of(ownerOfThis(path)?.node).self);
    else if (resolver.isScriptGlobal(name)) value.merge(flow.of(name));
    else if (!INERT_GLOBALS.has(name)) value.merge(flow.outside);
  }
  for (const path of nodesOf([file], 'ThisExpression', 'Super')) {
    const owner = ownerOfThis(path);
    flow.of(path.node).merge(owner ? flow.of(owner.node).self : flow.outside);
  }
}

function isVariable({ key, parent }: NodePath): boolean {
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed === true;
  return (
    !/^(JSXAttribute|PrivateName)$/.test(parent.type) &&
    !/^(label|imported|exported)$/.test(String(key))
  );
}

/** Treats a module as an object of its exports. Those of an entry are for the outside. */
export function traceModule(flow: Flow, file: SourceFile, { resolver }: Program): void {
  const exports = flow.of(file);
  if (!file.isImported) exports.merge(flow.outside);

  function moduleAt({ value: specifier }: t.StringLiteral): Value {
    const target = file.imports.get(specifier);
    if (!target || !('root' in target)) return flow.outside;
    return isKeytreePackage(specifier) ? keytreeValue(flow) : flow.of(target);
  }

  function taken(source: t.StringLiteral, specifier: t.Node): Value {
    const name = importedName(specifier);
    return name === undefined ? moduleAt(source) : moduleAt(source).get(name);
  }

  for (const { node } of nodesOf([file], 'ImportDeclaration')) {
    for (const it of node.specifiers) flow.of(it.local).merge(taken(node.source, it));
  }
  for (const { node } of nodesOf([file], 'ExportDefaultDeclaration')) {
    exports.get('default').merge(flow.of(node.declaration));
  }
  for (const path of nodesOf([file], 'ExportNamedDeclaration')) {
    const { declaration, source } = path.node;
    for (const id of declaration ? namesIn(declaration) : []) {
      exports.get(id.name).merge(flow.of(id));
    }
    for (const { node } of childrenOf(path, 'specifiers') as NodePath<t.ExportSpecifier>[]) {
      exports.get(nameOf(node.exported)).merge(source ? taken(source, node) : flow.of(node.local));
    }
  }
  for (const { node } of nodesOf([file], 'ExportAllDeclaration')) {
    const target = file.imports.get(node.source.value);
    for (const name of target && 'root' in target ? resolver.exportsOf(target) : []) {
      if (name !== 'default') exports.get(name).merge(moduleAt(node.source).get(name));
    }
  }
}
