import { expectTypeOf, test } from 'vitest';
import { createDeepSet, createSet, set, setMutable, unset } from '../index';

interface State {
  user: { name: string; role: 'admin' | 'guest'; nick?: string } | null;
  version: 1;
  rows: { id: number }[];
  byId: Record<string, { n: number }>;
  onSave: () => void;
  extra: unknown;
}
declare const state: State;
declare const text: string;

test('a write takes the declared type, and returns the type of the root', () => {
  expectTypeOf(set(state, 'user.name', 'a')).toEqualTypeOf<State>();
  expectTypeOf(setMutable(state, ['rows', 0, 'id'], 1)).toEqualTypeOf<State>();
  set(state, 'version', 2);
  set(state, 'user', { name: 'a', role: 'admin' });
  set(state, 'user', null);
  set({}, 'list[0].ok', 7);
  set(state, text, state.extra);
  // @ts-expect-error A read may give undefined, but a write may not.
  set(state, 'user.name', undefined);
  // @ts-expect-error A union of literals does not widen.
  set(state, 'user.role', 'owner');
  // @ts-expect-error The wrong primitive.
  setMutable(state, 'rows[0].id', 'a');
  // @ts-expect-error The key of an array must be an index.
  set(state, 'rows.length', 0);
  // @ts-expect-error The key has a typo.
  set(state, 'user.nmae', 'a');
});

test('an updater gets what a read gives', () => {
  set(state, 'user.name', (name) => {
    expectTypeOf(name).toEqualTypeOf<string | undefined>();
    return name ?? '';
  });
  set(state, 'user.role', () => 'admin');
  set(state, text, (old) => expectTypeOf(old).toBeUnknown());
  // @ts-expect-error It returns the declared type.
  set(state, 'user.name', (name) => name);
});

test('a function is stored by returning it', () => {
  set(state, 'onSave', () => state.onSave);
  // @ts-expect-error This would be called as an updater.
  set(state, 'onSave', state.onSave);
});

test('bound setters', () => {
  expectTypeOf(createSet(state)('rows.0.id', 1)).toEqualTypeOf<State>();
  expectTypeOf(
    createDeepSet(state, 'version', { isMutable: true })((n) => n + 1),
  ).toEqualTypeOf<State>();
  // @ts-expect-error The wrong primitive.
  createDeepSet(state, 'version')('a');
});

test('unset keeps a type that allows the absence, and drops the key from any other', () => {
  expectTypeOf(unset(state, 'user.nick')).toEqualTypeOf<State>();
  expectTypeOf(unset(state, 'rows[0]')).toEqualTypeOf<State>();
  expectTypeOf(unset(state, ['byId', text])).toEqualTypeOf<State>();
  expectTypeOf(unset(state, 'byId.a')).toEqualTypeOf<State>();
  expectTypeOf(unset(state, text)).toEqualTypeOf<State>();
  expectTypeOf(unset({ a: { b: 1, c: 2 } }, 'a.b')).toEqualTypeOf<{ a: { c: number } }>();
  expectTypeOf(unset({ pair: [1, 'x'] as [1, 'x'] }, 'pair.0')).toEqualTypeOf<{
    pair: (1 | 'x')[];
  }>();
  // @ts-expect-error One of the rows has lost its id.
  void (unset(state, 'rows[0].id') satisfies State);
});
