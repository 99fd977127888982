import { getDeepValues } from '@keytree/access';
import { isPlainObject, mapLeaves } from '@keytree/core';
import { translationKeys } from '@keytree/mirror';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { catalogues } from './i18next-catalogues';

// A catalogue may have forms that its language never picks. Arabic picks all six, by these counts.
const counts = [undefined, 0, 1, 2, 3, 11, 100];

describe.each(catalogues)('$name', ({ lng, texts, options }) => {
  const { namespace = 'translation', contexts = [], ...separators } = options;
  // Each text gets a number, so that a result shows which of two equal texts it is.
  let size = 0;
  const numbered = mapLeaves(
    texts,
    { caller: 'test', isBranch: isPlainObject },
    () => `#${size++}`,
  );
  const i18n = createInstance();
  void i18n.init({
    lng,
    resources: { [lng]: { [namespace]: numbered }, ar: { [namespace]: numbered } },
    ...separators,
  });

  const textsOf = (key, language) =>
    [undefined, ...contexts]
      .flatMap((context) => counts.map((count) => i18n.t(key, { lng: language, context, count })))
      .filter((text) => /^#\d+$/.test(text));
  const keys = getDeepValues(translationKeys(texts, options));

  test('every text can be reached by a generated key', () => {
    const reached = new Set(keys.flatMap((key) => textsOf(key, 'ar')));
    expect(size).toBeGreaterThan(50);
    expect(getDeepValues(numbered).filter((text) => !reached.has(text))).toEqual([]);
  });

  test('every generated key resolves in its own language', () => {
    expect(keys.filter((key) => textsOf(key, lng).length === 0)).toEqual([]);
  });
});

test("Sanity's contexts and counts pick their texts through one key", async () => {
  const { texts, options } = catalogues.find(({ name }) => name === 'Sanity, with contexts');
  const t = await createInstance().init({ lng: 'de', resources: { de: { studio: texts } } });
  const moved = 'changes.array.item-moved';
  const Text = translationKeys(texts, options);

  expect(Object.keys(Text).filter((key) => key.startsWith(moved))).toEqual([moved]);
  const textOf = (context, count) => t(Text[moved], { context, count, skipInterpolation: true });
  expect([textOf('up', 1), textOf('down', 2)]).toEqual([
    texts[`${moved}_up_one`],
    texts[`${moved}_down_other`],
  ]);
});
