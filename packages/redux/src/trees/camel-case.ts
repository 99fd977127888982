// The function and the type follow the same steps, and a test holds them to the same results.

/** A word, with the separators before it. */
const GAP_AND_WORD = /([-_ ]*)([^-_ ]+)/g;

/**
 * Matches the leading capitals up to the next word (`HTTP` in `HTTPError`), or else the first
 * character.
 */
const INITIALS = /^[A-Z]+(?![a-z])|^./;

/**
 * Camel-cases a key. `_`, `-` and spaces separate words; those at either end of the key stay, so
 * `_private` and `__proto__` keep their names.
 */
export function camelCase(key: string): string {
  return key.replace(GAP_AND_WORD, (_, gap: string, written: string, offset: number) => {
    const word = unshout(written);
    const isFirstWord = offset === 0;
    return isFirstWord ? gap + lowerInitials(word) : capitalize(word);
  });
}

function unshout(word: string): string {
  return word === word.toUpperCase() ? word.toLowerCase() : word;
}

function lowerInitials(word: string): string {
  return word.replace(INITIALS, (initials) => initials.toLowerCase());
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** What `camelCase` returns for `TKey`. */
export type CamelCase<TKey extends string> =
  // A key that is not a literal, such as `string`, gives a record with no required property.
  Partial<Record<TKey, 0>> extends Record<TKey, 0 | undefined> ? string : FromFirstWord<TKey>;

/** Keeps the separators at the start, and begins the first word in lower case. */
type FromFirstWord<TText extends string> =
  TText extends `${infer TGap extends Gap}${infer TRest}` ? `${TGap}${FromFirstWord<TRest>}`
  : TText extends `${FirstWord<TText>}${infer TRest}` ?
    `${Uncapitalize<LowerInitials<Unshout<FirstWord<TText>>>>}${LaterWords<TRest>}`
  : never;

/** Capitalises each word. `TSkipped` holds separators, which stay only if no word follows them. */
type LaterWords<TText extends string, TSkipped extends string = ''> =
  TText extends '' ? TSkipped
  : TText extends `${infer TGap extends Gap}${infer TRest}` ?
    LaterWords<TRest, `${TSkipped}${TGap}`>
  : TText extends `${FirstWord<TText>}${infer TRest}` ?
    `${Capitalize<Unshout<FirstWord<TText>>>}${LaterWords<TRest>}`
  : never;

type Gap = '_' | '-' | ' ';

/** The text up to the first separator of any kind. */
type FirstWord<TText extends string> = Before<Before<Before<TText, '_'>, '-'>, ' '>;

type Before<TText extends string, TGap extends Gap> =
  TText extends `${infer THead}${TGap}${string}` ? THead : TText;

/**
 * Lower-cases a word that is all capitals, such as `ADD`. A word such as `addItem` stays as it is.
 */
type Unshout<TWord extends string> = TWord extends Uppercase<TWord> ? Lowercase<TWord> : TWord;

/** `HTTPError` gives `httpError`: the capital that starts the next word stays. */
type LowerInitials<TWord extends string> =
  TWord extends `${infer TInitial extends Uppercase<Letter>}${infer TRest}` ?
    TRest extends `${Letter}${string}` ?
      TWord
    : `${Lowercase<TInitial>}${LowerInitials<TRest>}`
  : TWord;

type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;

/** The union of the characters in a text. */
type Characters<TText> =
  TText extends `${infer TFirst}${infer TRest}` ? TFirst | Characters<TRest> : never;
