import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { isKeytreePackage } from '../program/libraries';
import type { Resolver } from '../program/resolver';
import type { SourceFile } from '../program/source-file';
import { Flow } from './flow/flow';
import { traceElement } from './flow/react';
import { RULES } from './flow/syntax';
import type { Value } from './flow/value';
import { traceModule, traceVariables } from './flow/variables';
import { propertyNamesIn } from './property-names';

/**
 * Follows every value through the program, and gives the keys whose spelling can be observed: those
 * of objects that outside code makes or reaches, or whose keys are listed or looked up as strings.
 */
export function visibleKeys(model: Model): string[] {
  const flow = trace(model);
  const fromKeytree = leadersOf(flow.keytreeValues);
  const shown = leadersOf(flow.shown);
  // A string that keytree made from a key follows that key, however it is renamed.
  const isRenamedToo = (key: Value): boolean =>
    fromKeytree.has(key.leader) && !key.is(flow.outside);
  const objects = leadersOf([
    flow.outside,
    ...flow.listed,
    ...withAllInside(flow.printed),
    ...flow.lookUps.filter(({ key }) => !isRenamedToo(key)).map(({ object }) => object),
    ...flow.mirrors.filter(({ leader }) => shown.has(leader)),
  ]);
  // keytree adds keys of its own to what it returns, and reads some from what it is given.
  const isKeytreeSeen = [...fromKeytree].some((it) => objects.has(it));
  return [
    ...(isKeytreeSeen ? propertyNamesIn(model.files.filter(isKeytrees)) : []),
    ...[...objects].flatMap(({ parts }) => [...parts.keys()]),
    // The compiler judges a method by all the definitions of its name, and deletes a call if they
    // are pure. It cannot see one that was stored under a computed key, unless externs declare it.
    ...flow.methodCalls.filter(({ object }) => object.isFlat).map(({ name }) => name),
  ];
}

type AnyRule = (flow: Flow, path: NodePath, resolver: Resolver) => unknown;

function trace(model: Model): Flow {
  const flow = new Flow();
  // keytree's own code lists keys on purpose, so its functions are summarised and not followed.
  for (const file of model.files.filter((it) => !isKeytrees(it))) {
    traceVariables(flow, file, model);
    traceModule(flow, file, model);
    for (const [type, rule] of Object.entries(RULES) as [string, AnyRule][]) {
      for (const path of file.nodes.get(type) ?? []) rule(flow, path, model.resolver);
    }
  }
  for (const element of model.elements) traceElement(flow, element, model.resolver);
  flow.settle();
  return flow;
}

function isKeytrees({ packageName = '' }: SourceFile): boolean {
  return isKeytreePackage(`${packageName}/`);
}

function leadersOf(values: readonly Value[]): Set<Value> {
  return new Set(values.map(({ leader }) => leader));
}

function withAllInside(values: readonly Value[]): Set<Value> {
  const found = leadersOf(values);
  // A set's iterator also visits the items that are added on the way.
  for (const { parts } of found) for (const part of parts.values()) found.add(part.leader);
  return found;
}
