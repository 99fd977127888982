import { describe, expectTypeOf, it } from 'vitest';
import {
  addMeta,
  argListCreator,
  constantCreator,
  errorCreator,
  generateCreator,
  identityCreator,
  keyMirror,
  requestThunk,
  withMeta,
  type ActionOf,
  type Creator,
} from '..';

declare const text: string;
declare const count: number;
declare const maybeText: string | undefined;

describe('generateCreator', () => {
  it('infers the type, the arguments, the payload and the meta', () => {
    expectTypeOf(generateCreator('GO')).toEqualTypeOf<Creator<[], { type: 'GO' }>>();
    expectTypeOf(constantCreator('GO')).toEqualTypeOf<Creator<[], { type: 'GO' }>>();
    expectTypeOf(generateCreator(text, 0)()).toEqualTypeOf<{ type: string; payload: 0 }>();
    expectTypeOf(generateCreator('GO', null, (id: number) => id)).toEqualTypeOf<
      Creator<[id: number], { type: 'GO'; meta: number }>
    >();
    expectTypeOf(generateCreator('GO', (step = 1) => step * 2)).toEqualTypeOf<
      Creator<[step?: number | undefined], { type: 'GO'; payload: number }>
    >();
  });

  it('makes the key optional for a source that may be absent', () => {
    expectTypeOf(generateCreator('GO', maybeText)()).toEqualTypeOf<{
      type: 'GO';
      payload?: string;
    }>();
  });

  it('asks for the arguments that satisfy both functions', () => {
    const one = (id: string) => id;
    const optional = (id: string, quiet?: boolean) => [id, quiet];
    const loose = (id: unknown, at: number) => [id, at];
    const rest = (...ids: string[]) => ids;
    expectTypeOf(generateCreator('GO', one, () => 1)).parameters.toEqualTypeOf<[string]>();
    expectTypeOf(generateCreator('GO', one, optional)).parameters.toEqualTypeOf<
      Parameters<typeof optional>
    >();
    expectTypeOf(generateCreator('GO', one, loose)).parameters.toEqualTypeOf<[string, number]>();
    expectTypeOf(generateCreator('GO', rest, rest)).parameters.toEqualTypeOf<string[]>();
    expectTypeOf(generateCreator('GO', rest, one)).parameters.toEqualTypeOf<
      [string, ...string[]]
    >();
  });

  it('narrows with match', () => {
    const values: unknown[] = [];
    expectTypeOf(values.filter(generateCreator('GO', count).match)).toEqualTypeOf<
      { type: 'GO'; payload: number }[]
    >();
  });
});

describe('creators with no function to infer from', () => {
  it('type each action by its call', () => {
    expectTypeOf(identityCreator('SET')(text)).toEqualTypeOf<{ type: 'SET'; payload: string }>();
    expectTypeOf(argListCreator('SET', ['a', 'b'])(text, count)).toEqualTypeOf<{
      type: 'SET';
      payload: { a: string; b: number };
    }>();
    expectTypeOf(errorCreator('NO')()).toEqualTypeOf<{ type: 'NO'; error: true }>();
    expectTypeOf(errorCreator('NO')(text)).toEqualTypeOf<{ type: 'NO'; error: string }>();
    expectTypeOf(errorCreator('NO')(maybeText).error).toEqualTypeOf<string | true>();
    // @ts-expect-error One argument for each field.
    argListCreator('SET', ['a', 'b'])(1);
  });

  it('give ActionOf what was declared, or unknown', () => {
    const creators = [
      identityCreator('A'),
      identityCreator<'B', number>('B'),
      argListCreator<'C', ['x'], [number]>('C', ['x']),
      errorCreator<'D', string>('D'),
      errorCreator('E'),
    ] as const;
    expectTypeOf(creators[1]).toBeCallableWith(1);
    expectTypeOf<ActionOf<typeof creators>>().toEqualTypeOf<
      | { type: 'A'; payload: unknown }
      | { type: 'B'; payload: number }
      | { type: 'C'; payload: { x: number } }
      | { type: 'D'; error: string | true }
      | { type: 'E'; error: unknown }
    >();
  });
});

it('keyMirror keeps literals', () => {
  expectTypeOf(keyMirror(['A', 'B'])).toEqualTypeOf<{ A: 'A'; B: 'B' }>();
  expectTypeOf(keyMirror([text])).toEqualTypeOf<Record<string, string>>();
});

describe('meta', () => {
  it('is merged over the old', () => {
    const action: { type: 'GO'; meta: { a: 1; b: 1 } } = { type: 'GO', meta: { a: 1, b: 1 } };
    const maybe: { b?: 2; c?: 3 } = {};
    expectTypeOf(addMeta({ b: 2 }, action)).toEqualTypeOf<{ type: 'GO'; meta: { a: 1; b: 2 } }>();
    expectTypeOf(addMeta(maybe, action).meta).toEqualTypeOf<{ a: 1; b: 1 | 2; c?: 3 }>();
  });

  it('takes its arguments from the creator, or adds to them', () => {
    const open = generateCreator('OPEN', (file: string) => file);
    expectTypeOf(withMeta((file) => ({ size: file.length }), open)).toEqualTypeOf<
      Creator<[file: string], { type: 'OPEN'; payload: string; meta: { size: number } }>
    >();
    expectTypeOf(withMeta((_: string, tab: number) => ({ tab }), open)).parameters.toEqualTypeOf<
      [string, number]
    >();
    expectTypeOf(withMeta((file: string, tab?: number) => ({ file, tab }), open)).toBeCallableWith(
      'a',
      1,
    );
  });

  it('wraps a creator that is made in place', () => {
    const set = withMeta((value) => ({ value }), identityCreator('SET'));
    expectTypeOf(set(1)).toEqualTypeOf<{
      type: 'SET';
      payload: unknown;
      meta: { value: unknown };
    }>();
    const undo = withMeta((source: string) => ({ source }), constantCreator('UNDO'));
    expectTypeOf(undo).toEqualTypeOf<
      Creator<[source: string], { type: 'UNDO'; meta: { source: string } }>
    >();
  });

  it('takes no thunk, and any action', () => {
    const load = requestThunk({ request: 'A', success: 'B', failure: 'C' }, (id: number) => id);
    // @ts-expect-error A thunk has no place for a meta.
    withMeta(() => ({ count }), load);
    const byHand = () => () => 1;
    // @ts-expect-error Nor has one that is written by hand.
    withMeta(() => ({ count }), byHand);
    // @ts-expect-error Nor has a thunk that was already created.
    addMeta({ count }, load(1));
    // A value that may be an action is the caller's to test.
    addMeta({ count }, count ? load(1) : load.request(1));
    expectTypeOf(withMeta(() => ({ count }), load.request)(1).meta).toEqualTypeOf<{
      count: number;
    }>();
    expectTypeOf(addMeta({ count }, { type: 'RING', call: 1, apply: 2 }).call).toEqualTypeOf<1>();
  });

  it('leaves a bare function bare', () => {
    const bare = (id: number) => ({ type: text, id });
    expectTypeOf(withMeta(() => ({ count }), bare)).toEqualTypeOf<
      (id: number) => { type: string; id: number; meta: { count: number } }
    >();
  });
});
