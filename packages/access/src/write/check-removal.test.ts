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

const withJson = (toJSON) => Object.assign(new Document({ password: 'x' }), { toJSON });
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
  });

  test.each([
    ['a URL', new URL('https://a:x@b.test'), 'password'],
    ['a set', new Set([1]), 'size'],
    ['an error', new Error('Lost'), 'name'],
    ['inherited defaults', Object.create({ theme: 1 }), 'theme'],
    ['a class with no toJSON', withJson(undefined), 'password'],
    ['a class whose JSON leaves it out', withJson(() => ({ id: 1 })), 'password'],
    ['a class whose toJSON throws', withJson(() => JSON.parse('')), 'password'],
  ])('does nothing for an inherited key that no JSON gives, as in %s', (_, value, key) => {
    const root = { value };
    expect(remove(root, ['value', key])).toBe(root);
    expect(value[key]).toBeDefined();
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
    ['profile.token', '{"profile":{"tags":["a","b"],"total":2}}'],
    ['profile.total', '{"profile":{"token":"x","tags":["a","b"]}}'],
    ['profile.tags.0', '{"profile":{"token":"x","tags":["b"],"total":2}}'],
  ])('removes %s below a getter, of which the JSON makes a copy', (path, json) => {
    class Account extends Document {
      toJSON() {
        return { profile: structuredClone(this.profile) };
      }
    }
    const profile = {
      token: 'x',
      tags: ['a', 'b'],
      get total() {
        return 2;
      },
    };
    expect(JSON.stringify(remove(new Account({ profile }), path))).toBe(json);
  });

  test('removes a key below a getter, if the JSON never had it', () => {
    class Account extends Document {
      toJSON() {
        return { profile: { city: this.data.profile.city } };
      }
    }
    const removed = remove(new Account({ profile: { token: 'x', city: 'Oslo' } }), 'profile.token');
    expect(removed.profile).toEqual({ city: 'Oslo' });
  });

  test.each([
    ['{"__proto__":1,"a":2}', '__proto__', '{"a":2}'],
    ['{"__proto__":{"key":1,"a":2}}', '__proto__.key', '{"__proto__":{"a":2}}'],
  ])('an own __proto__ is data: %s without %s', (json, path, left) => {
    const removed = remove(JSON.parse(json), path);
    expect(JSON.stringify(removed)).toBe(left);
    expect(Object.getPrototypeOf(removed)).toBe(Object.prototype);
  });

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
    const tagged = new Document({ profile: { tags: ['a', 'b'] } });
    expect(() => remove(tagged, 'profile.tags.0')).toThrow(inherited(caller, 'profile'));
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

test('omit passes over the built-ins and getters beside what it removes', () => {
  const site = new URL('https://a.example/');
  expect(omit({ user: { password: 'x' }, site }, ['*.password'])).toEqual({ user: {}, site });

  class User {
    password = 'x';
    get label() {
      return 'Ann';
    }
  }
  expect(Object.keys(omit(new User(), ['password', 'label']))).toEqual([]);
});

test.each([[['b']], [[['b']]], [[undefined, 'b']]])(
  'omit throws for the surplus paths %j',
  (surplus) => {
    expect(() => omit({ a: 1, b: 2 }, ['a'], ...surplus)).toThrow(
      new TypeError('omit: too many arguments. Pass all the paths to omit, in one array.'),
    );
  },
);

test.each([unset, unsetMutable])(
  '%o ignores the text that a bound listener passes on',
  (remove) => {
    const listener = remove.bind(null, { a: 1, text: 2 }, 'a');
    expect(listener('text')).toEqual({ text: 2 });
  },
);

test('unsetMutable removes an own getter from the object that the JSON holds', () => {
  class Account extends Document {
    toJSON() {
      return { ...this.data };
    }
  }
  const account = new Account({
    profile: {
      get token() {
        return 'x';
      },
    },
  });
  expect(JSON.stringify(unsetMutable(account, 'profile.token'))).toBe('{"profile":{}}');
});
