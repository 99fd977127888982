import { omit, pick, unset, unsetMutable } from '@keytree/access';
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
