/** Any function that can be called. */
export type Callable = (...args: never) => unknown;

/** A function as the untyped implementations see it. */
export type UnknownFunction = (...args: unknown[]) => unknown;

/** What a function returns. */
export type ResultOf<TFunction> =
  TFunction extends (...args: never) => infer TResult ? TResult : never;

/** Flattens an intersection, so that a hover shows one object. */
export type Resolve<TObject> =
  TObject extends unknown ? { [K in keyof TObject]: TObject[K] } : never;

/** Whether each of two types fits the other. */
export type IsSame<TFirst, TSecond> = [TFirst, TSecond] extends [TSecond, TFirst] ? true : false;

/**
 * Fits any object but a function, since only functions have `Symbol.hasInstance`. Unlike a
 * conditional type, it also fits an object whose type is generic.
 */
export type NotAFunction = object & { readonly [Symbol.hasInstance]?: undefined };
