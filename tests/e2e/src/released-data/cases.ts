// The arguments of one call: some data, an edit of it, and the ways to name one place in it.
import fc from 'fast-check';
import { build, key, plan, smallPlan, type Plan } from './values';

export interface Case {
  readonly data: unknown;
  /** A second `data`, in which one value was replaced. */
  readonly edited: unknown;
  readonly value: unknown;
  /** The place, which is usually in `data`. */
  readonly keys: string[];
  readonly key: string;
  readonly path: string;
  /** The path, with wildcards for some of its keys. */
  readonly pattern: string;
  readonly pointer: string;
  /** What follows the arguments of the call, as when `map` or an event listener makes it. */
  readonly surplus: unknown[];
}

/** The keys of a value and of its prototypes, without the inherited methods. */
function readableKeys(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const keys = Object.getOwnPropertyNames(value);
  for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (typeof descriptor.value !== 'function' && name !== '__proto__') keys.push(name);
  }
  // No two errors have the same stack.
  return keys.filter((name) => name !== 'stack');
}

/** Goes down from `node`. A number chooses one of the keys that are there, and a string is a key. */
function keysBelow(node: unknown, [turn, ...turns]: readonly (number | string)[]): string[] {
  const keys = readableKeys(node);
  const next = typeof turn === 'number' ? keys[turn % keys.length] : turn;
  if (next === undefined) return [];
  const child = keys.includes(next) ? (node as Record<string, unknown>)[next] : undefined;
  return [next, ...keysBelow(child, turns)];
}

function withEdit(plan: Plan, [turn, ...turns]: readonly number[], replacement: Plan): Plan {
  if (turn === undefined || 'leaf' in plan) return replacement;
  const fields = plan.fields.map(([name, child], index, { length }): [string, Plan] => [
    name,
    index === turn % length ? withEdit(child, turns, replacement) : child,
  ]);
  return { ...plan, fields: turn % 3 === 0 ? fields.reverse() : fields };
}

const oneInFour = fc.nat(3).map((number) => number === 0);
const upToFour = <TItem>(item: fc.Arbitrary<TItem>): fc.Arbitrary<TItem[]> =>
  fc.array(item, { minLength: 1, maxLength: 4 });

/** Each of these makes equal cases that share no object. */
export const caseMaker: fc.Arbitrary<() => Case> = fc
  .record({
    data: plan,
    value: smallPlan,
    edit: upToFour(fc.nat(99)),
    turns: upToFour(fc.oneof({ weight: 7, arbitrary: fc.nat(99) }, { weight: 1, arbitrary: key })),
    stars: upToFour(oneInFour),
    surplus: fc.oneof(
      { weight: 5, arbitrary: fc.constant([]) },
      { weight: 1, arbitrary: fc.constantFrom(['text'], [0, ['a']], [new Event('click')]) },
    ),
  })
  .map(({ data, value, edit, turns, stars, surplus }) => {
    const keys = keysBelow(build(data), turns);
    const escaped = keys.map((name) => name.replace(/[.[\\*]/g, '\\$&'));
    const edited = withEdit(data, edit, value);
    const names = {
      key: keys.at(-1) ?? 'id',
      path: escaped.join('.'),
      pattern: escaped.map((name, depth) => (stars[depth] ? '*' : name)).join('.'),
      pointer: keys.map((name) => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''),
    };
    return () => ({
      data: build(data),
      edited: build(edited),
      value: build(value),
      keys: [...keys],
      surplus: [...surplus],
      ...names,
    });
  });
