/**
 * What a variable holds. The generator uses each kind only in ways that cannot throw. A `value` is
 * a primitive, a `record` is an object of values, and a `maybe` is a record or `undefined`. The
 * last five are called with a value and a record. A variable of the kind `nothing` is never used.
 * An `accessor` is a property with a getter and a setter, and a `validator` throws for some texts.
 */
export type Kind =
  | 'nothing'
  | 'value'
  | 'record'
  | 'maybe'
  | 'list'
  | 'instance'
  | 'accessor'
  | 'validator'
  | 'function'
  | 'factory'
  | 'generator'
  | 'async'
  | 'class';

interface Variable {
  readonly name: string;
  readonly kind: Kind;
  readonly isMutable?: boolean;
}

/** What the code at one place of a random program may use. */
export interface Scope {
  /** Gives a number from 0 up to 1. */
  readonly random: () => number;
  /** The program's property names. Those of another program could change how it is optimized. */
  readonly keys: readonly string[];
  /** A declaration adds to this, so each block has a copy. */
  readonly variables: Variable[];
  /** How much deeper code may be nested. */
  readonly depth: number;
  /** The `break` and `continue` statements that are allowed. */
  readonly jumps: readonly string[];
  /** What `return` gives, inside a function. */
  readonly result?: Kind | undefined;
  /** The keywords that are allowed, of `await` and `yield`. */
  readonly pauses: readonly string[];
}

/** A way to write some code, and its weight. It gives nothing if the scope does not allow it. */
export type Choice = readonly [weight: number, write: () => string | false | undefined];

export function choose(scope: Scope, choices: readonly Choice[]): string {
  const writers = choices.flatMap(([weight, write]) => Array<Choice[1]>(weight).fill(write));
  return pick(scope, writers)() || choose(scope, choices);
}

export function pick<TItem>({ random }: Scope, items: readonly TItem[]): TItem {
  return items[Math.floor(random() * items.length)] as TItem;
}

export function some(scope: Scope, least: number, most: number, write: () => string): string[] {
  return Array.from({ length: least + Math.floor(scope.random() * (most - least + 1)) }, write);
}

/** The name of a variable of some kind, most often a recent one. */
export function find(scope: Scope, kind: Kind, mustBeMutable = false): string | undefined {
  const found = scope.variables.filter(
    (it) => it.kind === kind && (it.isMutable || !mustBeMutable),
  );
  return found.at(-1 - Math.floor(scope.random() ** 2 * found.length))?.name;
}

/** Adds a variable. Its name repeats in other blocks, as names do in real code. */
export function declare(scope: Scope, kind: Kind, keyword = 'const'): string {
  // A `var` outlives its block, and would clash with a later `let` of the same name.
  const name = `${keyword === 'var' ? 'w' : 'v'}${scope.variables.length}${keyword === 'var' ? kind : ''}`;
  scope.variables.push({ name, kind, isMutable: keyword !== 'const' });
  return name;
}

export function inside(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, variables: [...scope.variables], depth: scope.depth - 1, ...changes };
}
