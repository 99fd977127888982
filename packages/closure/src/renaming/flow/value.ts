/**
 * A set of run-time values that may meet in one variable, parameter or property. It knows only
 * which keys are used on them, and what those hold. Sets are merged and never split, which is
 * coarse but takes linear time, and a merge too many only keeps a name too many.
 *
 * An array, a `Map`, a `Set` or a promise is in the same set as its items. A function is an object
 * whose keys are its arguments, its result and its `this`.
 */
export class Value {
  #leader: Value = this;
  #parts: Map<string, Value> | undefined;
  #isFlat = false;

  /** The one member that stands for a whole merged set. */
  get leader(): Value {
    let leader = this.#leader;
    while (leader !== leader.#leader) {
      leader.#leader = leader.#leader.#leader;
      leader = leader.#leader;
    }
    return (this.#leader = leader);
  }

  /** Whether the value is in the same set as all that it holds. */
  get isFlat(): boolean {
    return this.leader.#isFlat;
  }

  get parts(): ReadonlyMap<string, Value> {
    return this.leader.#parts ?? NO_PARTS;
  }

  get result(): Value {
    return this.get('(result)');
  }

  /** The `this` of a function, which is an instance if the function is a constructor. */
  get self(): Value {
    return this.get('(this)');
  }

  get parameters(): Value {
    return this.get('(parameters)');
  }

  parameter(index: number): Value {
    return this.parameters.get(`(${index})`);
  }

  /** What a key holds. Asking counts as a use of the key. */
  get(key: string): Value {
    if (key === 'constructor' || /^\d+$/.test(key)) return this;
    if (key === 'prototype') return this.self;
    const { leader } = this;
    const parts = (leader.#parts ??= new Map());
    if (!parts.has(key)) parts.set(key, leader.#isFlat ? leader : new Value());
    return parts.get(key) as Value;
  }

  is(other: Value): boolean {
    return this.leader === other.leader;
  }

  /** Stops telling the keys apart, for code that may read or write any of them. */
  flatten(): Value {
    const { leader } = this;
    if (leader.#isFlat) return this;
    leader.#isFlat = true;
    return this.merge(...this.parts.values());
  }

  merge(...others: (Value | undefined)[]): Value {
    // A list in place of recursion, since merging two values merges their parts at any depth.
    const pairs: [Value, Value][] = [];
    for (const other of others) if (other) pairs.push([this, other]);
    for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
      const [one, two] = [pair[0].leader, pair[1].leader];
      if (one === two) continue;
      if (one.parts.size < two.parts.size) two.#absorb(one, pairs);
      else one.#absorb(two, pairs);
    }
    return this;
  }

  #absorb(other: Value, pairs: [Value, Value][]): void {
    if (other.#isFlat && !this.#isFlat) {
      this.#isFlat = true;
      for (const part of this.parts.values()) pairs.push([this, part]);
    }
    for (const [key, part] of other.parts) {
      const own = this.#isFlat ? this : this.parts.get(key);
      if (own) pairs.push([own, part]);
      (this.#parts ??= new Map()).set(key, own ?? part);
    }
    other.#leader = this;
    other.#parts = undefined;
  }
}

const NO_PARTS: ReadonlyMap<string, Value> = new Map();
