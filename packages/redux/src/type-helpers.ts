/** Any function that can be called. */
export type Callable = (...args: never) => unknown;

/** A function as the untyped implementations see it. */
export type UnknownFunction = (...args: unknown[]) => unknown;

/** What a function returns. */
export type ResultOf<TFunction> =
  TFunction extends (...args: never) => infer TResult ? TResult : never;

/** Whether each of two types fits the other. */
export type IsSame<TFirst, TSecond> = [TFirst, TSecond] extends [TSecond, TFirst] ? true : false;

/**
 * Fits any object but a function, since only functions have `Symbol.hasInstance`. Unlike a
 * conditional type, it also fits an object whose type is generic.
 */
export type NotAFunction = object & { readonly [Symbol.hasInstance]?: undefined };

/**
 * Joined to the options of a function that can be handed to `map`, which passes an index in their place.
 * A type whose keys are all optional takes a number only if it shares a key with it, hence `toString`.
 */
export type Ignorable = { readonly toString?: unknown };
