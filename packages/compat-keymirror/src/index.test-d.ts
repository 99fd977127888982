import type original from 'keymirror';
import { expectTypeOf, test } from 'vitest';
import required from './entries/index.cjs-types';
import keyMirror, { keyMirrorRecursive, keyOf } from './index';

test('keyMirror types each value as the string that it is', () => {
  expectTypeOf(keyMirror({ A: null, b: { c: 1 }, 7: null })).toEqualTypeOf<{
    A: 'A';
    b: 'b';
    7: '7';
  }>();
  expectTypeOf([{ a: 1 }].map(keyMirror)).toEqualTypeOf<{ a: 'a' }[]>();
  expectTypeOf([{ a: 1 }].map(required)).toEqualTypeOf<{ a: 'a' }[]>();
});

test('code written against @types/keymirror compiles', () => {
  interface Flags {
    readonly on: null;
    off?: null;
  }
  expectTypeOf(keyMirror<Flags>({ on: null })).toEqualTypeOf<ReturnType<typeof original<Flags>>>();
  expectTypeOf(keyMirror({} as Record<string, null>)).toEqualTypeOf<Record<string, string>>();
  const wrapper = <T>(object: T): { [K in keyof T]: K } => keyMirror(object);
  const lookUp = <T extends object>(object: T, key: keyof T): keyof T => keyMirror(object)[key];
  const standIn: typeof original = keyMirror;
  expectTypeOf(wrapper).toEqualTypeOf(standIn);
  expectTypeOf(lookUp({ a: 1 }, 'a')).toEqualTypeOf<'a'>();
});

test('keyOf', () => {
  expectTypeOf(keyOf({ onClick: null })).toEqualTypeOf<'onClick'>();
  expectTypeOf(keyOf({ 7: null })).toEqualTypeOf<'7'>();
  expectTypeOf(keyOf({})).toEqualTypeOf<null>();
  expectTypeOf(keyOf({} as Record<string, 1>)).toEqualTypeOf<string | null>();
});

test('keyMirrorRecursive', () => {
  const tree = { a: { b: null, list: [1], when: new Date(), run: () => 1 }, c: 'text' };
  type Empty = Record<never, never>;
  expectTypeOf(keyMirrorRecursive(tree)).toEqualTypeOf<{
    a: { b: 'a.b'; list: 'a.list'; when: Empty; run: Empty };
    c: 'c';
  }>();
  expectTypeOf(keyMirrorRecursive({ a: { b: null } }, 'p')).toEqualTypeOf<{ a: { b: 'p.a.b' } }>();
  expectTypeOf(keyMirrorRecursive({ a: null }, '' as string)).toEqualTypeOf<{ a: string }>();
  expectTypeOf(keyMirrorRecursive({ '': { a: null } })).toEqualTypeOf<{ '': { a: 'a' } }>();
});
