import type { Model } from '../model/model';
import type { Flow } from './flow/flow';
import { isKeytrees } from './flow/trace';
import type { Value } from './flow/value';
import { propertyNamesIn } from './property-names';

/**
 * The keys whose names can be observed: those of objects that outside code makes or reaches, or
 * whose keys are listed or looked up as strings.
 */
export function visibleKeys(model: Model, flow: Flow): string[] {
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

function leadersOf(values: readonly Value[]): Set<Value> {
  return new Set(values.map(({ leader }) => leader));
}

function withAllInside(values: readonly Value[]): Set<Value> {
  const found = leadersOf(values);
  // A set's iterator also visits the items that are added on the way.
  for (const { parts } of found) for (const part of parts.values()) found.add(part.leader);
  return found;
}
