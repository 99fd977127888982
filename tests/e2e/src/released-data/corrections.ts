// Where a release returned, and today does not return the same. Each entry describes the new outcome
// too, so that it can hide no other change.
import type { Outcome } from './outcome';

interface Correction {
  readonly reason: string;
  readonly names: readonly string[];
  /** The last release that has the old outcome. */
  readonly lastRelease: string;
  /** `call` is the source of the call. */
  readonly covers: (before: Outcome, now: Outcome, call: string) => boolean;
}

const throws = ({ error }: Outcome, message: RegExp): boolean => message.test(String(error));

/** Whether today's outcome is the old one, once the parts that were `added` are taken out. */
const isSameWithout = (added: RegExp, before: Outcome, now: Outcome): boolean =>
  now.text?.replace(added, '') === before.text?.replace(added, '');

const jsonOf = ({ result }: Outcome): string =>
  JSON.stringify(result, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

const inputOf = ({ text }: Outcome): string | undefined => text?.replace(/.*$/, '');

export const CORRECTIONS: readonly Correction[] = [
  {
    reason: 'A copy was the same object as its source, so a later write changed both.',
    names: ['applyPatch'],
    lastRelease: '6e581ef',
    covers: (before, now, call) =>
      call.includes('copy') && inputOf(now) === inputOf(before) && jsonOf(now) === jsonOf(before),
  },
  {
    reason: 'With one index allowed, a removal shifted the items after it.',
    names: ['applyPatch'],
    lastRelease: '6e581ef',
    covers: (_, now) => throws(now, /shifts an item/) && /(^|\.)\d$/.test(now.input.pattern),
  },
  {
    reason: 'Rows whose ids are equal dates or other objects with `toJSON` were removed and added.',
    names: ['diff'],
    lastRelease: '6e581ef',
    covers: (before, now, call) =>
      call.includes('rowKey') &&
      inputOf(now) === inputOf(before) &&
      /\bid: #\d+ (Date|URL|Money|Entity|Account|Model) /.test(before.text ?? ''),
  },
  {
    reason: 'A field of a document stayed in its JSON, so a secret was sent.',
    names: ['omit', 'unset', 'unsetMutable'],
    lastRelease: 'cd6b8fd',
    covers: (before, now) =>
      throws(now, /"(.*\.)?(password|user)" is inherited/) &&
      // The JSON of an `Account` follows a change below its getter, and only the getter itself stays.
      (now.input.key === 'user' ? /Model \{|Account \{/ : /Model \{/).test(before.text ?? ''),
  },
  {
    reason: 'A path after the array was ignored, so a secret was sent.',
    names: ['omit'],
    lastRelease: 'cd6b8fd',
    covers: (_, now) => throws(now, /too many arguments/) && now.input.surplus[0] === 'text',
  },
  {
    reason: 'A lone `_other` may be no plural, and its text could not be reached.',
    names: ['translationKeys'],
    lastRelease: 'cd6b8fd',
    covers: (before, now) =>
      isSameWithout(/(?<=item: string (\S*)item), item_other: string \1item_other/g, before, now),
  },
  {
    reason: 'An escaped star was read as a wildcard.',
    names: ['matchTypes'],
    lastRelease: 'cd6b8fd',
    covers: (_, now) => now.input.pattern === '\\*' && `${now.result}` === 'false,true,false',
  },
  {
    reason: "A failure lost its error's code.",
    names: ['requestThunk'],
    lastRelease: 'dfb8f68',
    covers: (before, now) =>
      isSameWithout(/(?<=message: string Lost), code: string E_LOST/, before, now),
  },
  {
    reason: 'What is no string came back as it was, and so was no path.',
    names: ['escapeKey'],
    lastRelease: 'dfb8f68',
    covers: ({ result }, now) =>
      typeof result === 'number' ?
        now.result === `${result}`
      : typeof result !== 'string' && throws(now, /must be a string or a number/),
  },
  {
    reason:
      'A write of `__proto__` to a frozen object was lost, where that of any other key threw.',
    names: ['setOwn'],
    lastRelease: 'dfb8f68',
    covers: (_, now) =>
      Object.isFrozen(now.input.data) && now.input.key === '__proto__' && throws(now, /^TypeError/),
  },
];
