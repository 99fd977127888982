import { createRequire } from 'node:module';
import { applyPatch, diff, omit, setAll } from '@keytree/access';
import fastJsonPatch from 'fast-json-patch';
import { expect, test } from 'vitest';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');
const json = JSON.stringify;

const edited = [
  (tree) => setAll(tree, 'browsers.*.releases.*.status', 'gone'),
  (tree) => setAll(tree, 'html.elements.*.__compat.note/~', { seen: true }),
  (tree) => omit(tree, ['css.*.*.__compat.tags.0', 'http']),
  // Where support has a history, it is a list of rows.
  (tree) =>
    setAll(tree, 'css.properties.*.__compat.support.*', (support) =>
      Array.isArray(support) ? [...support.slice(1), support[0]] : support,
    ),
].reduce((tree, edit) => edit(tree), data);

// A second opinion, which is much quicker than `toEqual` on trees of this size.
const differences = (left, right) => fastJsonPatch.compare(left, right).slice(0, 5);

test.each([
  ['that share branches', edited, undefined],
  ['that share nothing', JSON.parse(json(edited)), { rowKey: 'version_added' }],
])('the patch between two versions %s replays, and is undone', (_, after, options) => {
  const patch = diff(data, after, options);
  expect(new Set(patch.map(({ op }) => op))).toEqual(new Set(['add', 'remove', 'replace', 'move']));
  expect(json(patch).length).toBeLessThan(json(data).length / 20);

  const result = applyPatch(data, JSON.parse(json(patch)));
  expect(differences(result, after)).toEqual([]);
  expect(result.api).toBe(data.api);
  expect(differences(applyPatch(after, diff(after, data, options)), data)).toEqual([]);

  const { newDocument } = fastJsonPatch.applyPatch(JSON.parse(json(data)), JSON.parse(json(patch)));
  expect(differences(newDocument, after)).toEqual([]);
});
