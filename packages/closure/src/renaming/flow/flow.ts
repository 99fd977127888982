import type { Node } from '@babel/types';
import { Value } from './value';

/** Where the values of a program go, and in which ways their keys can be seen as text. */
export class Flow {
  /** All that code outside the compiled program makes or can reach. */
  readonly outside = new Value().flatten();
  /** The objects whose keys become strings, as in `Object.keys(object)`. */
  readonly listed: Value[] = [];
  /** The objects whose keys become strings at every depth, as in `JSON.stringify(object)`. */
  readonly printed: Value[] = [];
  /** The uses of a key that is computed, as in `object[key]`. */
  readonly lookUps: { object: Value; key: Value }[] = [];
  /** The calls of a method by name. */
  readonly methodCalls: { object: Value; name: string }[] = [];
  /** All that passes through keytree, whose strings are made from keys and so are renamed too. */
  readonly keytreeValues: Value[] = [];
  /** The key mirrors and the lists of paths among those. */
  readonly mirrors: Value[] = [];
  /** The values that become part of some text or markup. */
  readonly shown: Value[] = [];

  readonly #values = new Map<object | string, Value>();
  #waiting: { isDue: () => boolean; act: () => void }[] = [];

  /** The value of an expression, a pattern, a variable or a module. A missing one is a new value. */
  of(owner: Node | object | string | null | undefined): Value {
    if (owner == null) return new Value();
    let value = this.#values.get(owner);
    if (!value) this.#values.set(owner, (value = new Value()));
    return value;
  }

  /** Gives the value of `object[key]`, which may be that of any key. */
  lookUp(object: Value, key: Value): Value {
    this.lookUps.push({ object, key });
    return object.flatten();
  }

  /** Passes arguments to a function, and gives its result. */
  call(callee: Value, args: readonly Node[]): Value {
    args.forEach((argument, index) => {
      if (argument.type === 'SpreadElement') callee.parameters.flatten();
      callee.parameter(index).merge(this.of(argument));
    });
    return callee.result;
  }

  /** Puts off a rule until it applies, which may depend on code that has not been looked at yet. */
  when(isDue: () => boolean, act: () => void): void {
    this.#waiting.push({ isDue, act });
  }

  /** Applies the rules that were put off, until none is due. */
  settle(): void {
    for (let hasActed = true; hasActed;) {
      hasActed = false;
      const rules = this.#waiting;
      this.#waiting = [];
      for (const rule of rules) {
        if (rule.isDue()) {
          rule.act();
          hasActed = true;
        } else this.#waiting.push(rule);
      }
    }
  }
}

/** What a function from outside the program does with its arguments. It gives the call's result. */
export type Summary = (flow: Flow, ...args: Value[]) => Value | undefined;

/** Makes a table from groups of names, each separated by white space. */
export function tableOf<TEntry>(groups: readonly [names: string, TEntry][]): Map<string, TEntry> {
  return new Map(groups.flatMap(([names, entry]) => names.split(/\s+/).map((it) => [it, entry])));
}
