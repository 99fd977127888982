// Two people edit one document, and the patch of the one arrives after the other has saved.
import { acceptPatch, diff, diffWithTests } from '@keytree/access';
import fc from 'fast-check';
import fastJsonPatch from 'fast-json-patch';
import { describe, expect, test } from 'vitest';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

// Each row has a `name`, which no edit changes. Other values repeat, so that they cannot stand in for it.
const rowOf = (name, hasId) => ({ ...(hasId && { id: name }), name, qty: 1, tags: ['x', 'y'] });
const original = {
  note: 'gift',
  lines: ['a', 'b', 'c'].map((name) => ({
    ...rowOf(name, true),
    parts: [1, 2].map((number) => rowOf(name + number, true)),
  })),
  steps: ['s', 't', 'u'].map((name) => rowOf(name, false)),
};

const listsIn = (node) =>
  Object.values(node)
    .filter((child) => typeof child === 'object')
    .flatMap((child) => [...(Array.isArray(child) ? [child] : []), ...listsIn(child)]);

const edits = fc.array(
  fc.tuple(
    fc.constantFrom('set', 'set', 'unset', 'grow', 'cut', 'reorder'),
    fc.nat(),
    fc.nat(),
    fc.nat(),
  ),
  { minLength: 1, maxLength: 3 },
);

function edited(author, steps) {
  const document = structuredClone(original);
  steps.forEach(([kind, which, first, second], step) => {
    const lists = listsIn(document);
    // The two lists at the top are chosen most, so that the authors often meet.
    const list =
      [document.lines, document.steps, document.lines][which % 5] ?? lists[which % lists.length];
    const [at, to] = [first % list.length || 0, second % (list.length + 1)];
    const item = list[at];
    const fresh = `${author}${step}`;
    if (kind === 'grow')
      list.splice(to, 0, typeof item === 'object' ? rowOf(fresh, 'id' in item) : fresh);
    else if (kind === 'cut') list.splice(at, 1);
    else if (kind === 'reorder') list.splice(to, 0, ...list.splice(at, 1));
    else if (typeof item !== 'object') document.note = fresh;
    else if (kind === 'set') item.qty = fresh;
    else delete item.qty;
  });
  return document;
}

/** Each value, with the row and the field that hold it. A row's place in its list is no part of that. */
function factsOf(node, owner = '') {
  if (typeof node !== 'object') return [`${owner}=${node}`];
  if (Array.isArray(node)) return node.flatMap((item) => factsOf(item, owner));
  return Object.entries(node).flatMap(([key, value]) => factsOf(value, `${node.name}.${key}`));
}

const lostBetween = (before, after) => {
  const kept = factsOf(after);
  return factsOf(before).filter((fact) => !kept.includes(fact));
};

describe.each([undefined, 'id'])('with the rowKey %s', (rowKey) => {
  /** Runs the property for one way to make a patch, and counts the outcomes. */
  function check(makePatch) {
    const counts = { applied: 0, rejected: 0 };
    fc.assert(
      fc.property(edits, edits, (annsEdits, bosEdits) => {
        const [anns, bos] = [edited('ann', annsEdits), edited('bo', bosEdits)];
        const sent = () => throughJson(makePatch(original, anns, { rowKey }));
        const allow = ['*'];
        expect(acceptPatch(original, sent(), { allow })).toEqual({ ok: true, value: anns });
        expect(fastJsonPatch.applyPatch(throughJson(original), sent(), true).newDocument).toEqual(
          anns,
        );

        const answer = acceptPatch(bos, sent(), { allow });
        counts[answer.ok ? 'applied' : 'rejected']++;
        if (!answer.ok) return void expect(answer.status).toBe(409);
        // Only what Ann saw and changed is lost, and only what she wrote is new, in the row that she meant.
        expect(lostBetween(original, anns)).toEqual(
          expect.arrayContaining(lostBetween(bos, answer.value)),
        );
        expect(factsOf(anns)).toEqual(expect.arrayContaining(lostBetween(answer.value, bos)));
      }),
      { numRuns: 1000, endOnFailure: true },
    );
    return counts;
  }

  test('a tested patch fails with 409, or changes only what its author saw', () => {
    const { applied, rejected } = check(diffWithTests);
    expect(Math.min(applied, rejected)).toBeGreaterThan(200);
  });

  test('a patch with no tests does not keep to that', () => {
    expect(() => check(diff)).toThrow('Property failed');
  });
});
