// The function and the type follow the same steps, and a test holds them to the same results.

/**
 * Camel-cases a key. Words are parted by `_`, `-` and spaces; those at either end of the key stay,
 * so `_private` and `__proto__` keep their names.
 */
export function camelCase(key: string): string {
  return key.replace(/([-_ ]*)([^-_ ]+)/g, (_, gap: string, written: string, offset: number) => {
    const word = written === written.toUpperCase() ? written.toLowerCase() : written;
    return offset ?
        word.charAt(0).toUpperCase() + word.slice(1)
      : gap + word.replace(/^[A-Z]+(?![a-z])|^./, (initials) => initials.toLowerCase());
  });
}

/** What `camelCase` returns for `TKey`. */
export type CamelCase<TKey extends string> =
  // Only a key that is no literal, such as `string`, makes a record that needs no key.
  Partial<Record<TKey, 0>> extends Record<TKey, 0 | undefined> ? string : FromFirstWord<TKey>;

type FromFirstWord<TText extends string> =
  TText extends `${infer TGap extends Gap}${infer TRest}` ? `${TGap}${FromFirstWord<TRest>}`
  : TText extends `${FirstWord<TText>}${infer TRest}` ?
    `${Uncapitalize<LowerInitials<Unshout<FirstWord<TText>>>>}${LaterWords<TRest>}`
  : never;

type LaterWords<TText extends string, TSkipped extends string = ''> =
  TText extends '' ? TSkipped
  : TText extends `${infer TGap extends Gap}${infer TRest}` ?
    LaterWords<TRest, `${TSkipped}${TGap}`>
  : TText extends `${FirstWord<TText>}${infer TRest}` ?
    `${Capitalize<Unshout<FirstWord<TText>>>}${LaterWords<TRest>}`
  : never;

type Gap = '_' | '-' | ' ';

type FirstWord<TText extends string> = Before<Before<Before<TText, '_'>, '-'>, ' '>;

type Before<TText extends string, TGap extends Gap> =
  TText extends `${infer THead}${TGap}${string}` ? THead : TText;

/** A word in capitals is lowered whole. Any other keeps its humps. */
type Unshout<TWord extends string> = TWord extends Uppercase<TWord> ? Lowercase<TWord> : TWord;

/** `HTTPError` gives `httpError`: a capital that starts a hump is no initial. */
type LowerInitials<TWord extends string> =
  TWord extends `${infer TInitial extends Uppercase<Letter>}${infer TRest}` ?
    TRest extends `${Letter}${string}` ?
      TWord
    : `${Lowercase<TInitial>}${LowerInitials<TRest>}`
  : TWord;

type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;

type Characters<TText> =
  TText extends `${infer TFirst}${infer TRest}` ? TFirst | Characters<TRest> : never;
