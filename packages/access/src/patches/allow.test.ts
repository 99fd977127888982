// A patch that passes `allow` changes nothing outside it, and learns nothing of what is there.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWithin } from '../paths/is-within';
import { flatten } from '../trees/flatten';
import { acceptPatch } from './accept-patch';

/** Every leaf is its own path, or `secret` where the patterns do not reach. */
function documentFor(allow, secret) {
  const leaf = (path) => (allow.some((pattern) => isWithin(path, pattern)) ? path : secret + path);
  const row = (path) => ({ x: leaf(`${path}.x`), l: [0, 1].map((n) => leaf(`${path}.l.${n}`)) });
  return { a: [0, 1, 2].map((n) => row(`a.${n}`)), b: { 0: row('b.0'), 1: row('b.1') } };
}

const outside = (root, allow) =>
  Object.entries(flatten(root)).filter(
    // An array that an allowed removal has emptied is a new leaf, above the patterns.
    ([path, value]) =>
      !allow.some((pattern) => isWithin(path, pattern)) && JSON.stringify(value).length > 2,
  );

const pathOf = (index) =>
  fc
    .tuple(
      fc.constantFrom('a', 'a', 'b'),
      index,
      fc.constantFrom('l', 'l', 'x'),
      index,
      fc.constantFrom(1, 2, 2, 2, 3, 4, 4),
    )
    .map((parts) => parts.slice(0, parts.at(-1)));

const patterns = fc.array(pathOf(fc.constantFrom('0', '1', '2', '3', '*')), {
  minLength: 1,
  maxLength: 4,
});

/** Most pointers are at or below a pattern, or few patches would pass. */
function patchFor(patterns) {
  const index = fc.constantFrom('0', '1', '2', '-');
  const inside = fc
    .tuple(fc.constantFrom(...patterns), index, fc.constantFrom([], [], [], ['0'], ['x']))
    .map(([pattern, at, below]) => [...pattern.map((key) => (key === '*' ? at : key)), ...below]);
  const pointer = fc
    .oneof({ weight: 9, arbitrary: inside }, { weight: 1, arbitrary: pathOf(index) })
    .map((keys) => `/${keys.join('/')}`);
  const op = fc.constantFrom('add', 'remove', 'remove', 'replace', 'move', 'move', 'copy', 'test');
  const value = fc.constantFrom('new', { x: 'new' }, 'one:a.1.x', 'one:a.1.l.0');
  return fc.array(fc.record({ op, path: pointer, from: pointer, value }), {
    minLength: 1,
    maxLength: 3,
  });
}

test('a patch that passes changes and reveals nothing outside the patterns', () => {
  const seen = { passed: 0, shifts: 0 };
  fc.assert(
    fc.property(
      patterns.chain((keys) =>
        fc.tuple(fc.constant(keys.map((each) => each.join('.'))), patchFor(keys)),
      ),
      ([allow, patch]) => {
        const root = documentFor(allow, 'one:');
        const answer = acceptPatch(root, patch, { allow });
        // Other secrets give the same answer, with the same values wherever the client may read.
        const other = acceptPatch(documentFor(allow, 'two:'), patch, { allow });
        const hidden = (each) => JSON.stringify(each).replace(/(one|two):/g, '');
        expect(hidden(other)).toBe(hidden(answer));
        if (answer.message?.includes('shifts')) seen.shifts++;
        if (!answer.ok) return;

        seen.passed++;
        expect(outside(answer.value, allow)).toEqual(outside(root, allow));
        const secretsIn = (tree) =>
          Object.entries(flatten(tree)).filter(([, leaf]) => `${leaf}`.startsWith('two:'));
        expect(secretsIn(other.value)).toEqual(secretsIn(documentFor(allow, 'two:')));
      },
    ),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.passed, seen.shifts)).toBeGreaterThan(100);
});
