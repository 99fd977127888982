import { describe, expect, test } from 'vitest';
import { omit, unset, unsetMutable } from '../index';

/** Keeps its data apart and shows it through getters, as the documents of database libraries do. */
class Document {
  constructor(data) {
    this.data = data;
  }
  get password() {
    return this.data.password;
  }
  get profile() {
    return this.data.profile;
  }
  toJSON() {
    return structuredClone(this.data);
  }
}

const omitOne = (root, path, ...surplus) => omit(root, [path], ...surplus);
const inherited = (caller, path) =>
  new TypeError(
    `${caller}: "${path}" is inherited, so the value would stay. Use pick, or pass a plain object.`,
  );

describe.each([
  ['omit', omitOne],
  ['unset', unset],
  ['unsetMutable', unsetMutable],
])('%s', (caller, remove) => {
  test('throws for an inherited value, which would stay', () => {
    const user = new Document({ password: 'x' });
    expect(() => remove(user, 'password')).toThrow(inherited(caller, 'password'));
    expect(() => remove([user], '0.password')).toThrow(inherited(caller, '0.password'));
    expect(() => remove(Object.create({ key: 'x' }), 'key')).toThrow(inherited(caller, 'key'));
    expect(() => remove(new URL('https://a:x@b.test'), 'password')).toThrow(TypeError);
  });

  test('does nothing for a getter that has no value', () => {
    const user = new Document({});
    expect(remove(user, 'password')).toBe(user);
  });

  test('removes an own key that hides an inherited one', () => {
    const settings = Object.assign(Object.create({ zoom: 1 }), { zoom: 2 });
    expect(remove(settings, 'zoom').zoom).toBe(1);
  });

  test('removes a key below a getter that the JSON follows', () => {
    class Account extends Document {
      toJSON() {
        return { profile: this.profile };
      }
    }
    const removed = remove(new Account({ profile: { token: 'x', city: 'Oslo' } }), 'profile.token');
    expect(JSON.stringify(removed)).toBe('{"profile":{"city":"Oslo"}}');
  });

  test.each([
    ['{"__proto__":1,"a":2}', '__proto__', '{"a":2}'],
    ['{"__proto__":{"key":1,"a":2}}', '__proto__.key', '{"__proto__":{"a":2}}'],
  ])('an own __proto__ is data: %s without %s', (json, path, left) => {
    const removed = remove(JSON.parse(json), path);
    expect(JSON.stringify(removed)).toBe(left);
    expect(Object.getPrototypeOf(removed)).toBe(Object.prototype);
  });

  test.each([[['b']], [[['b']]], [[undefined, 'b']]])(
    'throws for the surplus paths %j',
    (surplus) => {
      const root = { a: 1, b: 2 };
      expect(() => remove(root, 'a', ...surplus)).toThrow(
        new TypeError(`${caller}: too many arguments. Pass all the paths to omit, in one array.`),
      );
      expect(root).toEqual({ a: 1, b: 2 });
    },
  );

  test('ignores what reduce and forEach add', () => {
    expect(['a', 'b'].reduce(remove, { a: 1, b: 2, c: 3 })).toEqual({ c: 3 });
    expect(remove({ a: 1 }, 'a', 'a', new Set(['a']))).toEqual({});
  });
});

describe.each([
  ['omit', omitOne],
  ['unset', unset],
])('%s', (caller, remove) => {
  test("throws below a getter, if the copy's JSON would still hold the value", () => {
    const user = new Document({ profile: { token: 'x' } });
    expect(() => remove(user, 'profile.token')).toThrow(inherited(caller, 'profile'));
    expect(remove(user, 'profile.absent')).toBe(user);
  });

  test('throws below a getter, if the JSON comes from private fields', () => {
    class Account {
      #profile = { token: 'x' };
      get profile() {
        return this.#profile;
      }
      toJSON() {
        return { profile: this.#profile };
      }
    }
    expect(() => remove(new Account(), 'profile.token')).toThrow(inherited(caller, 'profile'));
  });
});
