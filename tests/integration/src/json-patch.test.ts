import { createRequire } from 'node:module';
import { applyPatch, diff } from '@keytree/access';
import { createNextState, current } from '@reduxjs/toolkit';
import fc from 'fast-check';
import fastJsonPatch from 'fast-json-patch';
import { describe, expect, test } from 'vitest';
import { deepFreeze, versions } from '../../../config/patch-arbitraries';

const require = createRequire(import.meta.url);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe('json-patch-test-suite', () => {
  const cases = [
    ...require('json-patch-test-suite/tests.json'),
    ...require('json-patch-test-suite/spec_tests.json'),
  ].filter(({ disabled }) => !disabled);

  test('has as many enabled cases as were counted', () => {
    expect(cases).toHaveLength(91);
  });

  // A case with no expected result has only `test` operations.
  test.each(deepFreeze(cases))('case %#: $comment', ({ doc, patch, error, expected = doc }) => {
    if (error) expect(() => applyPatch(doc, patch)).toThrow(/^applyPatch: operation \d/);
    else expect(applyPatch(doc, patch)).toStrictEqual(expected);
  });
});

test('through JSON, a diff replays here and in fast-json-patch', () => {
  fc.assert(
    fc.property(versions, fc.constantFrom(undefined, 'id'), ([before, after], rowKey) => {
      const received = () => throughJson([before, diff(before, after, { rowKey })]);
      const expected = throughJson(after);
      expect(applyPatch(...received())).toStrictEqual(expected);
      expect(fastJsonPatch.applyPatch(...received(), true).newDocument).toStrictEqual(expected);
    }),
    { numRuns: 2000 },
  );
});

test('a patch from fast-json-patch replays here, with its tests', () => {
  fc.assert(
    fc.property(versions, (pair) => {
      const [before, after] = throughJson(pair.map((root) => ({ root })));
      expect(applyPatch(before, fastJsonPatch.compare(before, after, true))).toStrictEqual(after);
    }),
  );
});

test("the diff of an Immer draft outlives the draft if it is made from the draft's current()", () => {
  const saved = { todo: [{ id: 1 }], done: [] };
  let fromDraft, fromCurrent;
  createNextState(saved, (draft) => {
    draft.done.push(draft.todo.pop());
    fromDraft = diff(saved, draft);
    fromCurrent = diff(saved, current(draft));
  });
  expect(applyPatch(saved, throughJson(fromCurrent))).toEqual({ todo: [], done: [{ id: 1 }] });
  expect(() => throughJson(fromDraft)).toThrow('revoked');
});
