import {
  acceptPatch,
  applyPatch,
  diff,
  diffWithTests,
  omit,
  pick,
  unset,
  unsetMutable,
} from '@keytree/access';
import { model, Schema } from 'mongoose';
import { describe, expect, test } from 'vitest';

const User = model(
  'User',
  new Schema({
    name: String,
    password: String,
    profile: { token: String, city: String },
    keys: [{ secret: String }],
    extra: Schema.Types.Mixed,
  }),
);
const createUser = () =>
  new User({
    name: 'Ann',
    password: 'hidden',
    profile: { token: 'hidden', city: 'Oslo' },
    keys: [{ secret: 'hidden' }],
    extra: { pin: 'hidden', theme: 'dark' },
  });

describe.each([
  ['omit', (root, path) => omit(root, [path])],
  ['unset', unset],
  ['unsetMutable', unsetMutable],
])('%s', (_, remove) => {
  test.each(['password', 'profile.token', 'keys[0].secret'])(
    'throws for %s, which a document would keep',
    (path) => {
      expect(() => remove(createUser(), path)).toThrow('Use pick, or pass a plain object');
    },
  );
});

test('a plain object in a document can lose a key in place, and not in a copy', () => {
  expect(() => omit(createUser(), ['extra.pin'])).toThrow('"extra" is inherited');
  expect(unsetMutable(createUser(), 'extra.pin').toJSON().extra).toEqual({ theme: 'dark' });
});

test('both remedies hide the secrets', () => {
  const picked = pick(createUser(), ['name', 'profile.city']);
  expect(JSON.stringify(picked)).toBe('{"name":"Ann","profile":{"city":"Oslo"}}');

  const secrets = ['password', 'profile.token', 'keys.*.secret', 'extra.pin'];
  const json = JSON.stringify(omit(createUser().toObject(), secrets));
  expect(json).toContain('Oslo');
  expect(json).not.toContain('hidden');
});

describe('patches', () => {
  const stored = createUser().toObject();
  const reload = () => User.hydrate(JSON.parse(JSON.stringify(stored))).toObject();
  const byId = { rowKey: '_id' };

  test('rows are matched by their ObjectIds', () => {
    expect(reload().keys[0]._id).not.toBe(stored.keys[0]._id);
    expect(diff(stored.keys, reload().keys, byId)).toEqual([]);
  });

  test("the tests of a client's patch pass against ObjectIds", () => {
    const loaded = JSON.parse(JSON.stringify(stored));
    const edited = { ...loaded, keys: [{ ...loaded.keys[0], secret: 'new' }] };
    const rules = { allow: ['keys.*.secret'], allowTests: ['keys.*._id'] };
    const { value } = acceptPatch(stored, diffWithTests(loaded, edited, byId), rules);
    expect(value.keys).toEqual([{ _id: stored.keys[0]._id, secret: 'new' }]);
  });

  test('for a document, the error advises toObject', () => {
    const patch = [{ op: 'replace', path: '/name', value: 'Bo' }];
    expect(() => applyPatch(createUser(), patch)).toThrow('toObject()');
  });
});
