import { checkOptions, type AnyPath } from '@keytree/core';
import { isIterable } from '../base/entries';
import { checkNotRoot } from '../base/root';
import { parsePattern, type Pattern } from '../patterns/pattern';
import { buildForm } from './build-form';
import { caller, withoutListMark } from './field-name';
import { readFields } from './read-fields';

/**
 * The options of `parseForm`. A pattern is a path in which `*` stands for any key or position.
 *
 * @example
 * ```ts
 * import { parseForm, type ParseFormOptions } from '@keytree/access';
 *
 * const options: ParseFormOptions = { lists: ['tags'], records: ['qty'] };
 * parseForm(new URLSearchParams('qty[20417]=2'), options); // => { qty: { 20417: '2' }, tags: [] }
 * ```
 */
export interface ParseFormOptions {
  /** Patterns of fields that are always lists: of one value, or of none where the parent exists. */
  readonly lists?: readonly AnyPath[] | undefined;
  /** Patterns of objects whose digit keys are ids, as in `qty[20417]`. */
  readonly records?: readonly AnyPath[] | undefined;
  /** What a repeated field that is no list gives: all its values, by default, or the first or last one. */
  readonly repeats?: 'list' | 'first' | 'last' | undefined;
  /** Whether to keep a value that is `''` or a file input with no file, which is the default, or to leave it out. */
  readonly blanks?: 'keep' | 'omit' | undefined;
  /** The most entries that a form may have. The default is 10,000. */
  readonly maxFields?: number | undefined;
  /** The most keys that a name may have. The default is 32. */
  readonly maxDepth?: number | undefined;
}

/** Without the library `dom.iterable`, TypeScript does not know that a `FormData` is iterable. */
type FormEntries = Iterable<readonly [string, unknown]> | { getAll(name: string): unknown[] };

/**
 * Reads a posted form into a plain object for a validator. It accepts untrusted input, up to the
 * limits below. Values stay as they were posted, files included.
 *
 * `a.b` and `a[b]` are the same key. `tags[]` and a repeated name give a list. Below the root,
 * digits are positions: they give a list in numeric order, with the gaps closed.
 *
 * @param entries - A `FormData`, a `URLSearchParams`, or other pairs of a name and a value.
 * @param options - Which fields are lists or keyed by ids, what a repeat or a blank means, and the limits.
 * @returns New objects and arrays that lead to the values.
 * @throws `TypeError` for `__proto__`, for `[]` before the end of a name, and for names that cannot
 * both hold, such as `a` and `a.b`; `RangeError` past `maxFields`, `maxDepth` or 1,000 characters in
 * a name.
 *
 * @example
 * ```ts
 * import { parseForm } from '@keytree/access';
 *
 * const posted = new URLSearchParams('rows[0][sku]=tea&rows[7][sku]=cup&tags[]=gift');
 * parseForm(posted); // => { rows: [{ sku: 'tea' }, { sku: 'cup' }], tags: ['gift'] }
 * ```
 */
export function parseForm(
  entries: FormEntries,
  options?: ParseFormOptions,
): Record<string, unknown> {
  const {
    lists = [],
    records = [],
    repeats = 'list',
    blanks = 'keep',
    maxFields = 10_000,
    maxDepth = 32,
  } = checkOptions(caller, options, {
    lists: false,
    records: false,
    repeats: false,
    blanks: false,
    maxFields: 'number',
    maxDepth: 'number',
  });
  if (repeats !== 'list' && repeats !== 'first' && repeats !== 'last')
    throw new TypeError(`${caller}: repeats must be "list", "first" or "last".`);
  if (blanks !== 'keep' && blanks !== 'omit')
    throw new TypeError(`${caller}: blanks must be "keep" or "omit".`);
  // Written so that `NaN`, which would turn a limit off, fails too.
  if (!(maxFields >= 1 && maxDepth >= 1))
    throw new TypeError(`${caller}: maxFields and maxDepth must be at least 1.`);
  const listPatterns = patternsOf('lists', lists);
  const recordPatterns = patternsOf('records', records);
  if (!isIterable(entries)) {
    throw new TypeError(`${caller}: pass a FormData, a URLSearchParams or an array of pairs.`);
  }

  const root = readFields(entries, maxFields, maxDepth);
  return buildForm(root, listPatterns, recordPatterns, repeats, blanks);
}

function patternsOf(option: string, written: readonly AnyPath[]): Pattern[] {
  if (!Array.isArray(written))
    throw new TypeError(`${caller}: ${option} must be an array of patterns.`);
  return Array.from(written, (text: AnyPath) => {
    // A field may be named here as it is in the form, with its `[]`.
    const pattern = parsePattern(caller, typeof text === 'string' ? withoutListMark(text) : text);
    checkNotRoot(caller, pattern, 'name');
    return pattern;
  });
}
