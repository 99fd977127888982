import * as fromMatrix from '@keytree/matrix';
import * as fromMirror from '@keytree/mirror';
import * as valibot from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

describe.each([
  ['mirror', fromMirror, fromMirror.deepKeyMirror({ user: { read: null, write: null } })],
  ['matrix', fromMatrix, fromMatrix.matrix([['user'], ['read', 'write']])],
])('a %s as an enum', (_, { valueGuard, valuesOf }, tree) => {
  const inputs = ['user.write', 'user', 'read', 'toString', undefined, 'user.read'];

  test.each([
    ['its guard', valueGuard(tree)],
    ['zod', (input) => z.enum(valuesOf(tree)).safeParse(input).success],
    ['valibot', (input) => valibot.is(valibot.picklist(valuesOf(tree)), input)],
  ])('%s takes its strings and nothing else', (_, accepts) => {
    expect(inputs.filter(accepts)).toEqual(['user.write', 'user.read']);
  });
});
