import fc from 'fast-check';

/** Keys that mean something in a JSON Pointer, or to a library that follows one. */
const key = fc.constantFrom('a', '', '/', '~', '~0', '~1', 'a/b', '-', '0', '1', '01', 'length');

const leaf = fc.constantFrom(null, undefined, 0, 1, 2, '', 'text', true);

/** Turns some items into holes. */
const withHoles = ([items, holes]: [unknown[], number[]]): unknown[] => {
  for (const hole of holes) Reflect.deleteProperty(items, hole);
  return items;
};

function valueOf(depth: number): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf;
  const child = valueOf(depth - 1);
  // So few ids that they repeat, and some are missing.
  const row = fc.tuple(leaf, child).map(([id, a]) => ({ id, a }));
  const items = fc.array(fc.oneof(child, row), { maxLength: 6 });
  return fc.oneof(
    leaf,
    fc.array(fc.tuple(key, child), { maxLength: 4 }).map(Object.fromEntries),
    fc.tuple(items, fc.array(fc.nat(20), { maxLength: 1 })).map(withHoles),
  );
}

/** Changes a copy at a few places that `choose` picks, and shares the rest. */
function edit(node: unknown, choose: (count: number) => number, graft: unknown): unknown {
  if (typeof node !== 'object' || node === null) return graft;
  const keys = Object.keys(node);
  const at = keys[choose(keys.length + 1)];
  const copy = (Array.isArray(node) ? node.slice() : { ...node }) as Record<string, unknown>;
  if (Array.isArray(copy) && (at === undefined || choose(2))) {
    const taken = copy.splice(choose(copy.length + 1), choose(2));
    copy.splice(choose(copy.length + 1), 0, ...(choose(2) ? taken : [graft].slice(choose(2))));
  } else if (at === undefined) copy['~/'] = graft;
  else if (choose(5) === 0) Reflect.deleteProperty(copy, at);
  else copy[at] = edit(copy[at], choose, graft);
  return copy;
}

const root = fc.oneof(valueOf(3), fc.array(valueOf(2), { minLength: 3 })).map((it) => it ?? null);

const edited = fc
  .tuple(root, fc.array(valueOf(1), { minLength: 1, maxLength: 6 }), fc.infiniteStream(fc.nat()))
  .map(([before, grafts, numbers]): [unknown, unknown] => {
    const choose = (count: number): number => (numbers.next().value as number) % count;
    return [before, grafts.reduce((tree, graft) => edit(tree, choose, graft) ?? null, before)];
  });

/** Two versions of a value: one edited from the other, the same with nothing shared, or unrelated. */
export const versions: fc.Arbitrary<[unknown, unknown]> = fc.oneof(
  edited,
  edited.map(([before, after]): [unknown, unknown] => [before, structuredClone(after)]),
  fc.tuple(root, root),
);

export function deepFreeze<TValue>(value: TValue): TValue {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}
