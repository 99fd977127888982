// Which key `t` takes for each key of a catalogue: `friend` for `friend_male_one`.
// `translation-key-folding-types.ts` takes the same steps in types.
import { setOwn } from '@keytree/core';

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** A key in one of i18next's plural forms, with the key that `t` takes for it as the first group. */
const PLURAL_KEY = /^([\s\S]+?)(?:_ordinal)?_(?:zero|one|two|few|many|other)$/;

/** A copy of `branch` with one key in the place of all the plural forms and contexts of a text. */
export function foldKeys(
  branch: object,
  contexts: readonly string[],
  isBranch: (value: unknown) => boolean,
): object {
  const entries = new Map<string, unknown>(Object.entries(branch));
  const isText = (key: string): boolean => entries.has(key) && !isBranch(entries.get(key));
  // A text cannot be folded into a key that already holds a branch.
  const isFree = (base: string): boolean => !isBranch(entries.get(base));
  const countForm = (base: string, form: string): number =>
    [`${base}_${form}`, `${base}_ordinal_${form}`].filter(isText).length;
  const hasOneForm = (base: string): boolean =>
    FORMS.reduce((sum, form) => sum + countForm(base, form), 0) === 1;

  // `step_one` is no plural unless `step_other` is there.
  function withoutPlural(key: string): string {
    const base = PLURAL_KEY.exec(key)?.[1];
    return base && countForm(base, 'other') > 0 && isFree(base) ? base : key;
  }

  // Of `male` and `non_male`, the longer context is the one that is meant.
  function withoutContext(key: string): string {
    let base = key;
    for (const context of contexts) {
      const rest = key.endsWith(`_${context}`) && key.slice(0, -context.length - 1);
      if (rest && rest.length < base.length) base = rest;
    }
    return isFree(base) ? base : key;
  }

  const folded = {};
  for (const [key, value] of entries) {
    if (isBranch(value)) {
      setOwn(folded, key, value);
      continue;
    }
    const base = withoutPlural(key);
    setOwn(folded, withoutContext(base), value);
    // With no other form, `kind_other` may be a plural in Japanese, or just one more kind.
    if (base !== key && hasOneForm(base)) setOwn(folded, key, value);
  }
  return folded;
}
