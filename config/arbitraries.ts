import { inspect } from 'node:util';
import fc from 'fast-check';

/** Keys that trip path libraries: names on `Object.prototype`, the grammar's own marks, digits. */
export const awkwardKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('a', 'b', 'c', '', '0', '7', '007', '-1', 'length', '*', 'ключ', 'straße'),
  fc.constantFrom('__proto__', 'constructor', 'prototype', 'hasOwnProperty', 'toString'),
  fc.string({ unit: fc.constantFrom(...'ab0*.[]\\"\'\n'), maxLength: 5 }),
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

const jsonLeaf = fc.constantFrom(null, 0, 1, '', 'text', true);

/** JSON objects with awkward keys, and with arrays and empty branches at every level. */
export const jsonTree: fc.Arbitrary<Record<string, unknown>> = treeOf(
  awkwardKey,
  fc.oneof(
    jsonLeaf,
    fc.array(
      fc.oneof(jsonLeaf, treeOf(awkwardKey, jsonLeaf, 2), fc.array(jsonLeaf, { maxLength: 2 })),
      { maxLength: 3 },
    ),
  ),
);

export function hasProtoKey(tree: unknown): boolean {
  return JSON.stringify(tree).includes('"__proto__":');
}

/** A pattern, as its steps with `null` for a wildcard, and as text. */
interface WrittenPattern {
  steps: (string | null)[];
  text: string;
}

/** A tree and some patterns, each of which follows it for a while and may then leave it. */
export function treeAndPatterns(
  trees: fc.Arbitrary<Record<string, unknown>>,
): fc.Arbitrary<{ tree: Record<string, unknown>; patterns: WrittenPattern[] }> {
  const turn = fc.record({
    choice: fc.nat(),
    isWildcard: fc.boolean(),
    inBrackets: fc.boolean(),
    stray: awkwardKey,
  });
  const turns = fc.array(turn, { minLength: 1, maxLength: 4 });

  return fc.tuple(trees, fc.array(turns, { minLength: 1, maxLength: 3 })).map(([tree, walks]) => {
    const patterns = walks.map((walk) => {
      const pattern: WrittenPattern = { steps: [], text: '' };
      let node: unknown = tree;
      for (const { choice, isWildcard, inBrackets, stray } of walk) {
        const entries = typeof node === 'object' && node ? Object.entries(node) : [];
        // Past a leaf, most walks end, so that most patterns match something.
        if (entries.length === 0 && pattern.steps.length > 0 && choice % 4 > 0) break;
        const [key, child] = entries[choice % entries.length] ?? [stray];
        const escaped = key.replace(/[^a-z\d]/gi, '\\$&');
        const dot = pattern.steps.length > 0 ? '.' : '';
        if (isWildcard) pattern.text += inBrackets ? '[*]' : `${dot}*`;
        else
          pattern.text +=
            inBrackets || key === '' ? `["${key.replace(/["\\]/g, '\\$&')}"]` : dot + escaped;
        pattern.steps.push(isWildcard ? null : key);
        node = child;
      }
      return pattern;
    });
    return { tree, patterns };
  });
}

/** A description of the prototypes that all code shares, to compare before and after a test. */
export function sharedPrototypes(): string {
  const shared = [Object, Array, Date, Function].flatMap((Kind) => [Kind, Kind.prototype]);
  return inspect(shared.map(Object.getOwnPropertyDescriptors), { depth: null, showHidden: true });
}
