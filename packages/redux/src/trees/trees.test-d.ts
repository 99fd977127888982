import { describe, expectTypeOf, it } from 'vitest';
import {
  bindCreatorTree,
  generateCreatorTree,
  mapCreatorTree,
  matchTypes,
  requestThunk,
  type Action,
  type ActionOf,
  type Creator,
  type CreatorTree,
  type CreatorTreeOptions,
} from '..';

declare const text: string;
declare const values: unknown[];

const creators = generateCreatorTree({
  CART: {
    ADD_ITEM: (sku: string, count = 1) => ({ sku, count }),
    PAY: [(sum: number) => sum, (_sum: number, card: string) => ({ card })],
  },
  RESET: null,
});
type AddItem = { type: 'CART/ADD_ITEM'; payload: { sku: string; count: number } };
type Pay = { type: 'CART/PAY'; payload: number; meta: { card: string } };
type Reset = { type: 'RESET' };

describe('generateCreatorTree', () => {
  it('infers keys, types, arguments, payloads and metas', () => {
    expectTypeOf(creators).toEqualTypeOf<{
      cart: {
        addItem: Creator<[sku: string, count?: number | undefined], AddItem>;
        pay: Creator<[sum: number, card: string], Pay>;
      };
      reset: Creator<[], Reset>;
    }>();
    const { quiet, one } = generateCreatorTree({ QUIET: [null, true], ONE: [1] });
    expectTypeOf(quiet()).toEqualTypeOf<{ type: 'QUIET'; meta: true }>();
    expectTypeOf(one()).toEqualTypeOf<{ type: 'ONE'; payload: 1 }>();
  });

  it('shows the options in each type', () => {
    const tree = { A: { B: null } };
    const open: CreatorTreeOptions = {};
    expectTypeOf(generateCreatorTree(tree, { prefix: 'app' }).a.b.type).toEqualTypeOf<'app/A/B'>();
    expectTypeOf(
      generateCreatorTree(tree, { prefix: '', keyJoinString: ':' }).a.b.type,
    ).toEqualTypeOf<'A:B'>();
    expectTypeOf(
      generateCreatorTree(tree, { keyJoinString: undefined }).a.b.type,
    ).toEqualTypeOf<'A/B'>();
    expectTypeOf(generateCreatorTree(tree, { prefix: text }).a.b.type).toEqualTypeOf<string>();
    expectTypeOf(generateCreatorTree(tree, open).a.b.type).toEqualTypeOf<string>();
    expectTypeOf(
      generateCreatorTree(tree, (path) => path.join('.')).a.b.type,
    ).toEqualTypeOf<string>();
  });

  it('takes interfaces, records, numbers and the names that objects inherit', () => {
    interface Tree {
      GO: (id: number) => number;
    }
    expectTypeOf(generateCreatorTree({} as Tree).go(1)).toEqualTypeOf<{
      type: 'GO';
      payload: number;
    }>();
    expectTypeOf(generateCreatorTree({} as Record<string, null>)).toEqualTypeOf<
      Record<string, Creator<[], { type: string }>>
    >();
    expectTypeOf(generateCreatorTree({ 404: null })[404].type).toEqualTypeOf<'404'>();
    expectTypeOf(generateCreatorTree({ toString: null }).toString.type).toEqualTypeOf<'toString'>();
  });

  it('takes a pair that was declared apart', () => {
    const tree = { GO: [(id: number) => id, (id: number) => `${id}`] };
    expectTypeOf(generateCreatorTree(tree).go).toBeCallableWith(1);
  });

  it('rejects any other leaf', () => {
    // @ts-expect-error A string is no leaf.
    generateCreatorTree({ A: { B: 'B' } });
    // @ts-expect-error Nor is `undefined`.
    generateCreatorTree({ A: undefined });
    // @ts-expect-error A pair has two items.
    generateCreatorTree({ A: [1, 2, 3] });
  });
});

it('ActionOf is a union that a switch narrows', () => {
  expectTypeOf<ActionOf<typeof creators>>().toEqualTypeOf<AddItem | Pay | Reset>();
  expectTypeOf<ActionOf<typeof creators.reset>>().toEqualTypeOf<Reset>();
  const action = {} as ActionOf<typeof creators>;
  switch (action.type) {
    case 'CART/PAY':
      expectTypeOf(action).toEqualTypeOf<Pay>();
  }
});

it('mapCreatorTree keeps the shape', () => {
  expectTypeOf(mapCreatorTree((creator) => creator.type.length, creators)).toEqualTypeOf<{
    cart: { addItem: number; pay: number };
    reset: number;
  }>();
  expectTypeOf(mapCreatorTree((creator) => creator, creators)).toEqualTypeOf<typeof creators>();
});

describe('bindCreatorTree', () => {
  it('keeps creators, and gives the result of a thunk', () => {
    const load = requestThunk({ request: 'A', success: 'B', failure: 'C' }, (id: number) => id);
    const bound = bindCreatorTree({ ...creators, load }, (action: unknown) => action);
    expectTypeOf(bound.cart).toEqualTypeOf<typeof creators.cart>();
    expectTypeOf(bound.load(1)).toEqualTypeOf<ReturnType<ReturnType<typeof load>>>();
  });

  it('needs a dispatch that takes every action', () => {
    // @ts-expect-error This one takes a single type.
    bindCreatorTree(creators, (action: Reset) => action);
  });
});

describe('matchTypes', () => {
  const api = { get: { ok: 'a', failure: 'b' }, put: { ok: 'c', failure: 'd' } } as const;
  const typesOf = <TAction extends Action>(guard: (action: unknown) => action is TAction) =>
    values.filter(guard).map((action): TAction['type'] => action.type);

  it('narrows to the strings that a pattern picks', () => {
    expectTypeOf(typesOf(matchTypes(api))).toEqualTypeOf<('a' | 'b' | 'c' | 'd')[]>();
    expectTypeOf(typesOf(matchTypes(api, '*.failure'))).toEqualTypeOf<('b' | 'd')[]>();
    expectTypeOf(typesOf(matchTypes(api, 'put'))).toEqualTypeOf<('c' | 'd')[]>();
    expectTypeOf(typesOf(matchTypes(api, text))).toEqualTypeOf<('a' | 'b' | 'c' | 'd')[]>();
    expectTypeOf(typesOf(matchTypes(['a', 'b'], '[1]'))).toEqualTypeOf<'b'[]>();
    expectTypeOf(typesOf(matchTypes([text], '*'))).toEqualTypeOf<string[]>();
    expectTypeOf(typesOf(matchTypes({ 404: 'a', 500: 'b' }, '404'))).toEqualTypeOf<'a'[]>();
  });

  it('narrows to the actions of creators', () => {
    expectTypeOf(values.filter(matchTypes(creators, 'cart.*'))).toEqualTypeOf<(AddItem | Pay)[]>();
    expectTypeOf(typesOf(matchTypes([creators.reset, 'a']))).toEqualTypeOf<('RESET' | 'a')[]>();
  });

  it('narrows to the actions of a thunk, as a branch', () => {
    const load = requestThunk({ request: 'A', success: 'B', failure: 'C' }, (id: number) => id);
    expectTypeOf(typesOf(matchTypes({ load }))).toEqualTypeOf<('A' | 'B' | 'C')[]>();
    expectTypeOf(values.filter(matchTypes([load], '*.failure'))).toEqualTypeOf<
      ReturnType<typeof load.failure>[]
    >();
    // @ts-expect-error A thunk has only its three creators.
    matchTypes({ load }, 'load.name');
  });

  describe('with actions that have different keys', () => {
    const load = requestThunk({ request: 'A', success: 'B', failure: 'C' }, (id: number) => id);
    const isLoad = matchTypes(load);
    type Load = ReturnType<(typeof load)['request' | 'success' | 'failure']>;

    it('narrows an Action to all of them', () => {
      const action = {} as Action | undefined;
      if (!isLoad(action)) return;
      expectTypeOf(action.type).toEqualTypeOf<'A' | 'B' | 'C'>();
      // @ts-expect-error The request has no `meta`.
      void action.meta.arg;
      if (action.type === 'B') expectTypeOf(action.meta.arg).toBeNumber();
    });

    it('does so for a type parameter, and for creators beside strings', () => {
      const isResetOrX = matchTypes([creators.reset, 'X']);
      expectTypeOf((action: Action) => isResetOrX(action) && action.type).returns.toEqualTypeOf<
        false | 'RESET' | 'X'
      >();
      const typeOf = <TAction extends Action>(action: TAction) => isLoad(action) && action.type;
      expectTypeOf(typeOf<Action>).returns.toEqualTypeOf<false | 'A' | 'B' | 'C'>();
    });

    it('narrows any other value to the exact actions', () => {
      expectTypeOf(isLoad).guards.toEqualTypeOf<Load>();
      expectTypeOf((action: { type: string }) => isLoad(action) && action).returns.toEqualTypeOf<
        false | Load
      >();
      expectTypeOf((action: Load | Pay) => !isLoad(action) && action).returns.toEqualTypeOf<
        false | Pay
      >();
    });

    it('is a plain function where a leaf is generic', () => {
      const test = <TType extends string>(type: TType) => {
        const isEither = matchTypes({ type, load });
        const args: Parameters<typeof isEither> = [values[0]];
        return isEither(...args);
      };
      expectTypeOf(test('X')).toBeBoolean();
    });

    it('can be replaced by a guard with one signature, and called in a list of guards', () => {
      const own: typeof isLoad = (action): action is Load => isLoad(action);
      const guards = [own, matchTypes([creators.reset, 'X'])];
      expectTypeOf(guards.some((guard) => guard(values[0]))).toBeBoolean();
    });
  });

  it('keeps the payload of an action that is known already', () => {
    const actions: ActionOf<typeof creators>[] = [];
    for (const action of actions) {
      if (matchTypes(['CART/PAY'])(action)) expectTypeOf(action.payload).toBeNumber();
    }
  });

  it('rejects a pattern that picks nothing', () => {
    // @ts-expect-error No branch has this key.
    matchTypes(api, '*.failed');
    // @ts-expect-error A creator has no children.
    matchTypes(creators, 'reset.type');
  });
});

it('reads an escaped star in a pattern as a key', () => {
  const tree = { '*': { x: 'STAR' }, a: { x: 'A' } } as const;
  const actions: unknown[] = [];
  expectTypeOf(actions.find(matchTypes(tree, '\\*.x'))?.type).toEqualTypeOf<'STAR' | undefined>();
  expectTypeOf(actions.find(matchTypes(tree, '*.x'))?.type).toEqualTypeOf<
    'STAR' | 'A' | undefined
  >();
});

it('gives a tree of a generic type the keys of its constraint', () => {
  const reset = <TTree extends { reset: () => 1 }>(tree: CreatorTree<TTree>) => void tree.reset();
  expectTypeOf(reset).toBeFunction();
});

it('leaves out a symbol key, as the tree itself does', () => {
  type Creators = CreatorTree<{ [Symbol.species]: null; go: null }>;
  expectTypeOf<keyof Creators>().toEqualTypeOf<'go'>();
});
