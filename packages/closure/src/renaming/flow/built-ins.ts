import { tableOf, type Flow, type Summary } from './flow';
import { Value } from './value';

// What JavaScript's own functions do with values. One that is not here counts as outside code.

const ignores: Summary = () => undefined;

/** For a function that gives back its arguments, or a collection or a copy of them. */
export const passesOn: Summary = (_, ...args) => new Value().merge(...args);

/** Calls a function with each item and the whole collection, as `map` does, and gives its results. */
export function maps(_: Flow, items = new Value(), callback?: Value, self?: Value): Value {
  if (!callback) return items;
  items.merge(callback.parameter(0), callback.parameter(2));
  callback.self.merge(self);
  return callback.result;
}

function lists(flow: Flow, object = new Value()): undefined {
  flow.listed.push(object);
}

const FUNCTIONS = tableOf<Summary>([
  [
    `Array.isArray Boolean Date Date.now Number Number.isFinite Number.isInteger Number.isNaN
    Object.is Object.isFrozen RegExp Symbol Symbol.for clearInterval clearTimeout isFinite isNaN
    parseFloat parseInt`,
    ignores,
  ],
  [
    `Array Array.of Map Object.assign Object.freeze Object.seal Promise.all Promise.any
    Promise.race Promise.resolve Set WeakMap WeakSet structuredClone`,
    passesOn,
  ],
  ['Array.from', maps],
  ['Object.getOwnPropertyNames Object.hasOwn Object.keys Reflect.ownKeys', lists],
  // The compiler drops a field that is never read by name, so the keys count here too.
  ['Object.values', (flow, object) => object && flow.lookUp(object, object)],
  ['Object.entries Object.fromEntries', (flow, it) => it && flow.lookUp(it, new Value())],
  ['String encodeURIComponent', (flow, ...args) => void flow.shown.push(...args)],
  [
    'JSON.stringify',
    (flow, object = new Value(), replacer) => {
      replacer?.parameter(1).merge(replacer.result);
      flow.printed.push(object, replacer?.result ?? object);
      return undefined;
    },
  ],
  [
    'Promise',
    ({ outside }, executor) => {
      executor?.parameter(1).merge(outside);
      return executor?.parameter(0).parameter(0);
    },
  ],
]);

export function builtInFunction(name: string): Summary | undefined {
  if (name.startsWith('console.')) return (flow, ...args) => void flow.printed.push(...args);
  return name.startsWith('Math.') ? ignores : FUNCTIONS.get(name);
}

/** A summary of a method, whose first argument is the object that it is called on. */
type Method = (flow: Flow, object: Value, ...args: Value[]) => Value | undefined;

/** A reason for a rejection, like all that is thrown, may come from anywhere. */
function recovers({ outside }: Flow, result: Value, handler?: Value): Value {
  handler?.parameter(0).merge(outside);
  return result.merge(handler?.result);
}

export const BUILT_IN_METHODS = tableOf<Method>([
  ['at entries finally flat get keys pop reverse shift slice toReversed values', (_, it) => it],
  ['drop take toArray', (_, it) => it],
  ['getOrInsertComputed', (_, it, key, make) => it.merge(key, make?.parameter(0), make?.result)],
  ['add concat fill getOrInsert push set splice toSpliced unshift with', passesOn],
  ['difference intersection symmetricDifference union', passesOn],
  ['flatMap map', maps],
  ['filter find findLast', (flow, items, ...args) => maps(flow, items, ...args) && items],
  ['every findIndex findLastIndex some', (...args) => void maps(...args)],
  [
    // The second parameter is another item, or a key of a `Map`.
    'forEach sort toSorted',
    (flow, items, callback, self) => {
      maps(flow, items, callback, self);
      return items.merge(callback?.parameter(1));
    },
  ],
  [
    'reduce reduceRight',
    (_, items, step, start = items) => {
      step?.parameter(1).merge(items);
      return start.merge(step?.parameter(0), step?.result);
    },
  ],
  ['then', (flow, promise, next, handler) => recovers(flow, maps(flow, promise, next), handler)],
  ['catch', recovers],
  ['join', (flow, items) => void flow.shown.push(items)],
  ['next', (_, items) => items.merge(items.get('value'))],
  ['hasOwnProperty propertyIsEnumerable', lists],
  [
    'localeCompare toLocaleDateString toLocaleString toLocaleTimeString',
    (flow, _, ...args) => lists(flow, args.at(-1)),
  ],
]);
