// Request bodies that try to make a patch cost as much memory or time as it can. Each starts from `{}`.
import fc from 'fast-check';

/** Keys that engines store in different ways: as names, in a sparse array, or in a hash table. */
const KEYS = {
  names: (index: number) => `k${index.toString(36)}`,
  'small integers': (index: number) => `${16 + 16 * index}`,
  'far integers': (index: number) => `${1000 + 1000 * index}`,
  'huge integers': (index: number) => `${4_000_000_000 + index}`,
  timestamps: (index: number) => `${1_700_000_000_000 + index}`,
};

/** The key that leads to the next level. `0` makes each level an array. */
const LINKS = ['k', '0', '16', '128', '1000', '2500', '4000000000'];

const REPEATS = ['copy', 'copy and write', 'move down', 'write to rows', 'shift', 'test'] as const;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const add = (path: string, value: unknown): object => ({ op: 'add', path, value });
const copy = (from: string, path: string): object => ({ op: 'copy', from, path });
const move = (from: string, path: string): object => ({ op: 'move', from, path });

const plan = fc.record({
  keys: fc.constantFrom(...(Object.keys(KEYS) as (keyof typeof KEYS)[])),
  link: fc.constantFrom(...LINKS),
  width: fc.constantFrom(0, 0, 1, 8, 126, 128, 2000),
  depth: fc.constantFrom(1, 2, 30, 240),
  leaf: fc.constantFrom<unknown>(0, 1e20, {}, 'x'.repeat(1000)),
  deepenings: fc.nat(8),
  /** How many characters the copies that double the value may come to. */
  growth: fc.constantFrom(0, 100_000, 500_000, 1_000_000, 1_400_000, 1e9),
  repeats: fc.array(fc.constantFrom(...REPEATS), { minLength: 1, maxLength: 2 }),
});

type Plan = typeof plan extends fc.Arbitrary<infer TPlan> ? TPlan : never;

const lengthOf = (value: unknown): number => JSON.stringify(value).length;

/** Nested levels with the plan's keys, as many of them as fit in `room`. */
function chainOf({ keys, link, width, depth, leaf }: Plan, room: number): [object, number] {
  const level = (next: unknown): object =>
    link === '0' ?
      [next, ...range(width).map(() => 0)]
    : { ...Object.fromEntries(range(width).map((index) => [KEYS[keys](index), 0])), [link]: next };
  const levels = Math.max(1, Math.min(depth, Math.floor(room / lengthOf(level(0)))));
  return [range(levels - 1).reduce(level, level(leaf)), levels];
}

function bodyOf(plan: Plan, size: number): string {
  const operations: string[] = [];
  let length = 1;
  /** Returns whether the operations fit. */
  function push(limit: number, ...more: object[]): boolean {
    const text = JSON.stringify(more).slice(1, -1);
    if (length + text.length + 1 > limit) return false;
    length += text.length + 1;
    return operations.push(text) > 0;
  }

  const [chain, levels] = chainOf(plan, size / 5);
  const down = (steps: number): string => `/${plan.link}`.repeat(steps);
  push(size, add('/a', chain), add('/l', []), add('/box', {}));

  let [depth, grown] = [levels, lengthOf(chain)];
  for (let round = 0; 2 * grown <= plan.growth; round++, grown *= 2) {
    const deepens = round < plan.deepenings && depth <= 240;
    const beside = plan.link === '0' ? '/-' : `/c${round}`;
    push(size, copy('/a', `/a${deepens ? down(depth) : beside}`));
    if (deepens) depth *= 2;
  }

  plan.repeats.forEach((repeat, index) => {
    const limit = length + (size - length) / (plan.repeats.length - index);
    const rowsOf = (row: unknown): unknown[] =>
      range(Math.floor((0.5 * (limit - length)) / (lengthOf(row) + 1))).map(() => row);
    const rows = { 'write to rows': rowsOf(chain), shift: rowsOf(plan.width ? 0 : []) }[
      repeat as string
    ];
    if (rows) push(limit, add('/l', rows));
    const step = {
      copy: () => [copy('/a', '/l/-')],
      'copy and write': () => [copy('/a', '/b'), add(`/b${down(depth)}`, 0)],
      'move down': () => [move('/a', '/box/a'), move('/box/a', '/a')],
      'write to rows': (row: number) => [add(`/l/${row % (rows?.length || 1)}${down(levels)}`, 0)],
      shift: () => [move('/l/0', '/l/1')],
      test: () => [add('/t', chain), { op: 'test', path: '/t', value: chain }],
    }[repeat];
    for (let count = 0; push(limit, ...step(count)); count++);
  });
  return `[${operations.join()}]`;
}

export interface HostilePatch {
  /** How it was made. */
  readonly plan: string;
  readonly body: string;
}

/** The same seed gives the same bodies, each of at most `size` characters. */
export function hostilePatches(size: number, count: number, seed: number): HostilePatch[] {
  return fc.sample(plan, { seed, numRuns: count, unbiased: true }).map((each) => ({
    plan: JSON.stringify({ ...each, leaf: JSON.stringify(each.leaf).slice(0, 6) }),
    body: bodyOf(each, size),
  }));
}
