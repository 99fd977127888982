import { issuePath, pathsOf, unflatten } from '@keytree/access';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

describe.each([
  [
    'zod',
    z.object({
      lines: z.array(z.object({ count: z.number() })),
      hosts: z.record(z.string(), z.number()),
      tags: z.set(z.string()),
    }),
  ],
  [
    'valibot',
    v.object({
      lines: v.array(v.object({ count: v.number() })),
      hosts: v.record(v.string(), v.number()),
      tags: v.set(v.string()),
    }),
  ],
])('issuePath with %s', (_, schema) => {
  const pathsIn = (data) => schema['~standard'].validate(data).issues.map(issuePath);

  test("gives each field's name", () => {
    const field = pathsOf();
    const data = {
      lines: [{ count: 1 }, { count: 'x' }],
      hosts: { 'a.b': 'x' },
      tags: new Set([1]),
    };
    expect(pathsIn(data)).toEqual([field.lines[1].count(), field.hosts['a.b'](), field.tags()]);
  });

  test('gives undefined for the root', () => {
    expect(pathsIn(null)).toEqual([undefined]);
  });
});

test('issuePath throws for a whole error, which would pass for an issue of the root', () => {
  expect(() => issuePath(z.string().safeParse(1).error)).toThrow(TypeError);
  expect(() => issuePath(new v.ValiError(v.safeParse(v.string(), 1).issues))).toThrow(TypeError);
});

test('unflatten reads a form that was posted as multipart data', async () => {
  const form = new FormData();
  form.append('lines.1.sku', 'cup');
  form.append('buyer[name]', 'Åse');
  form.append('lines.0.sku', 'tea');
  form.append('extras', 'wrap');
  form.append('extras', 'card');
  form.append('photos[0]', new File(['pixels'], 'me.png'));

  const posted = unflatten(await new Response(form).formData(), { digitsAsIndexes: true });
  expect(posted).toEqual({
    lines: [{ sku: 'tea' }, { sku: 'cup' }],
    buyer: { name: 'Åse' },
    extras: ['wrap', 'card'],
    photos: [expect.any(File)],
  });
  expect(await posted.photos[0].text()).toBe('pixels');
});
