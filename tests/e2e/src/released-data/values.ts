// The data that applications hold. A value is generated as a plan, so that each call gets a fresh one.
import fc from 'fast-check';

type Fields = Record<string, unknown>;

class User {
  constructor(fields: Fields) {
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
  }
  get label(): string {
    return 'Ann';
  }
  greet(): string {
    return `Hello, ${this.label}`;
  }
}

/** Its JSON has its own fields, and not the getter. */
class Entity extends User {
  toJSON(): object {
    return { ...this };
  }
}

/** Its JSON has a copy of what its getter gives. */
class Account {
  constructor(private readonly fields: Fields) {}
  get user(): Fields {
    return this.fields;
  }
  toJSON(): object {
    return { user: { ...this.user } };
  }
}

/** Like a document of Mongoose or Sequelize: its getters and its JSON both read from `stored`. */
class Model {
  constructor(readonly stored: Fields) {}
  get password(): unknown {
    return this.stored['password'];
  }
  get user(): unknown {
    return this.stored['user'];
  }
  toJSON(): object {
    return { ...this.stored };
  }
}

class Money {
  readonly #cents = 250;
  get size(): number {
    return this.#cents;
  }
  toJSON(): string {
    return `${this.#cents / 100}`;
  }
}

class List extends Array<unknown> {}

const LEAVES = {
  null: () => null,
  undefined: () => undefined,
  zero: () => 0,
  number: () => 7,
  NaN: () => NaN,
  bigint: () => 10n,
  true: () => true,
  empty: () => '',
  text: () => 'tea',
  function: () => () => 1,
  URL: () => new URL('https://ann:secret@shop.example/cart?id=1'),
  URLSearchParams: () => new URLSearchParams('id=1&id=2&user.name=Ann'),
  Error: () => Object.assign(new TypeError('Lost'), { code: 'E_LOST' }),
  Set: () => new Set(['a', 'b']),
  Map: () => new Map([['name', 'Ann']]),
  Date: () => new Date(86_400_000),
  File: () => new File(['text'], 'note.txt', { lastModified: 0 }),
  RegExp: () => /tea/g,
  bytes: () => new Uint8Array([1, 2]),
  Money: () => new Money(),
} satisfies Record<string, () => unknown>;

const BRANCHES = {
  object: (fields) => fields,
  frozen: (fields) => Object.freeze(fields),
  proxy: (fields) => new Proxy(fields, {}),
  bare: (fields) => Object.setPrototypeOf(fields, null),
  defaults: (fields) => Object.setPrototypeOf(fields, { theme: 'dark', user: { name: 'Bo' } }),
  ownGetter: (fields) =>
    Object.defineProperty(fields, 'total', { enumerable: true, configurable: true, get: () => 9 }),
  ids: (fields) => Object.fromEntries(Object.values(fields).map((row, n) => [300 + 995 * n, row])),
  array: (fields) => Object.values(fields),
  holes: (fields) => Object.assign(Object.values(fields), { 6: 'last' }),
  List: (fields) => List.from(Object.values(fields)),
  User: (fields) => new User(fields),
  Entity: (fields) => new Entity(fields),
  Account: (fields) => new Account(fields),
  Model: (fields) => new Model({ password: 'secret', ...fields }),
} satisfies Record<string, (fields: Fields) => unknown>;

export type Plan =
  | { leaf: keyof typeof LEAVES }
  | { branch: keyof typeof BRANCHES; fields: [key: string, plan: Plan][] };

export function build(plan: Plan): unknown {
  if ('leaf' in plan) return LEAVES[plan.leaf]();
  const fields = plan.fields.map(([key, child]) => [key, build(child)]);
  return BRANCHES[plan.branch](Object.fromEntries(fields) as Fields);
}

const namesIn = <TName extends string>(table: Record<TName, unknown>): fc.Arbitrary<TName> =>
  fc.constantFrom(...(Object.keys(table) as TName[]));

const COMMON_KEYS = ['id', 'name', 'user', 'password', 'size', 'label', 'type', 'meta'];
const RARE_KEYS = [
  ...['0', '20417', '1700000000000', '-1', '', '*', 'a.b', 'a[0]', 'a/b~', 'ADD_ITEM'],
  ...['item_one', 'item_other', 'length', 'constructor', 'toJSON', '__proto__'],
  `data:${'A'.repeat(20_000)}`,
];

export const key = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...COMMON_KEYS) },
  { weight: 1, arbitrary: fc.constantFrom(...RARE_KEYS) },
);

const leaf: fc.Arbitrary<Plan> = fc.record({ leaf: namesIn(LEAVES) });

function branchOf(child: fc.Arbitrary<Plan>): fc.Arbitrary<Plan> {
  return fc.record({
    branch: fc.oneof(fc.constantFrom('object', 'object', 'array'), namesIn(BRANCHES)),
    fields: fc.array(fc.tuple(key, child), { maxLength: 4 }),
  });
}

export const smallPlan = fc.oneof(leaf, branchOf(leaf));

export const plan = fc.oneof(
  { weight: 1, arbitrary: smallPlan },
  { weight: 6, arbitrary: branchOf(fc.oneof(leaf, branchOf(smallPlan))) },
);
