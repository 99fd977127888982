import fc from 'fast-check';

/** Keys that trip path libraries: names on `Object.prototype`, the grammar's own marks, digits. */
export const awkwardKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('a', 'b', 'c', '', '0', '7', '007', '-1', 'length', 'ключ', 'straße'),
  fc.constantFrom('__proto__', 'constructor', 'prototype', 'hasOwnProperty', 'toString'),
  fc.string({ unit: fc.constantFrom(...'ab0.[]\\"\'\n'), maxLength: 5 }),
);

/** Trees of plain objects, up to `depth` levels, in which even `__proto__` is an own key. */
export function treeOf(
  key: fc.Arbitrary<string>,
  leaf: fc.Arbitrary<unknown>,
  depth = 3,
): fc.Arbitrary<Record<string, unknown>> {
  const value = depth > 1 ? fc.oneof(leaf, treeOf(key, leaf, depth - 1)) : leaf;
  return fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
}

/** The options that keytree shares with deep-key-mirror, each present or absent. */
export const labelConfig: fc.Arbitrary<object> = fc.record(
  {
    prependKeyPath: fc.boolean(),
    keyJoinString: fc.constantFrom('.', '_', '', '::', 'x'),
    makeUpperCase: fc.boolean(),
  },
  { requiredKeys: [] },
);
