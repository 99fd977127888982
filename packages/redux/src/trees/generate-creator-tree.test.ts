import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { generateCreatorTree, mapCreatorTree } from '..';

const typesOf = (...args) => mapCreatorTree(String, generateCreatorTree(...args));

describe('leaves', () => {
  const { cart } = generateCreatorTree({
    CART: {
      ADD_ITEM: (sku, count) => ({ sku, count }),
      CLEAR: null,
      PAY: [(sum) => sum, (_, card) => ({ card })],
      SYNC: [null, { quiet: true }],
      EMPTY: [0],
    },
  });

  it('gives each action the keys that were asked for', () => {
    expect([
      cart.addItem('tea', 2),
      cart.clear(1),
      cart.pay(5, 'red'),
      cart.sync(1),
      cart.empty(),
    ]).toStrictEqual([
      { type: 'CART/ADD_ITEM', payload: { sku: 'tea', count: 2 } },
      { type: 'CART/CLEAR' },
      { type: 'CART/PAY', payload: 5, meta: { card: 'red' } },
      { type: 'CART/SYNC', meta: { quiet: true } },
      { type: 'CART/EMPTY', payload: 0 },
    ]);
  });

  it.each([[undefined], ['ADD'], [0], [true], [new Date(0)], [[1, 2, 3]]])(
    'throws for %o',
    (leaf) => {
      expect(() => generateCreatorTree({ CART: { ADD: leaf } })).toThrow(
        new TypeError(
          'generateCreatorTree: "CART.ADD" must be a function, [payload, meta] or null.',
        ),
      );
    },
  );
});

describe('types', () => {
  const tree = Object.freeze({ CART: Object.freeze({ addItem: null }), TOP: null });

  it.each([
    [undefined, 'CART/addItem', 'TOP'],
    [{ prefix: undefined, keyJoinString: undefined }, 'CART/addItem', 'TOP'],
    [{ prefix: '' }, 'CART/addItem', 'TOP'],
    [{ prefix: 'shop' }, 'shop/CART/addItem', 'shop/TOP'],
    [{ prefix: 'shop', keyJoinString: '' }, 'shopCARTaddItem', 'shopTOP'],
    [{ keyJoinString: '.', makeUpperCase: true }, 'CART.addItem', 'TOP'],
    [(path) => path.reverse().join('<'), 'addItem<CART', 'TOP'],
  ])('follow %o', (naming, addItem, top) => {
    expect(typesOf(tree, naming)).toStrictEqual({ cart: { addItem }, top });
  });

  it('may be made twice', () => {
    expect(typesOf(tree)).toStrictEqual(typesOf(tree));
  });

  it.each([
    [{ 'A/B': null, A: { B: null } }, undefined, '"A/B" and "A.B" both give "A/B". Rename one.'],
    [tree, () => 'SAME', '"CART.addItem" and "TOP" both give "SAME". Rename one.'],
    [tree, () => {}, 'the type of "CART.addItem" must be a non-empty string.'],
    [{ '': null }, undefined, 'the type of "" must be a non-empty string.'],
    [tree, { prefix: 1 }, 'keyJoinString and prefix must be strings.'],
    [tree, 'shop', 'the tree and options must be plain objects.'],
  ])('throws for %o with %o', (given, naming, message) => {
    expect(() => generateCreatorTree(given, naming)).toThrow(
      new TypeError(`generateCreatorTree: ${message}`),
    );
  });
});

describe('keys', () => {
  it('may not collide, as leaves or as branches', () => {
    expect(() => generateCreatorTree({ CART: { ADD_ITEM: null, addItem: null } })).toThrow(
      '"CART.ADD_ITEM" and "CART.addItem" both give "addItem"',
    );
    expect(() => generateCreatorTree({ CART: { A: null }, cart: { B: null } })).toThrow(
      '"CART" and "cart" both give "cart"',
    );
  });

  it('are data', () => {
    const types = typesOf(
      JSON.parse('{"__proto__":{"":null},"constructor":null,"TO_STRING":null}'),
    );
    expect(Object.entries(types)).toEqual([
      ['__proto__', { '': '__proto__/' }],
      ['constructor', 'constructor'],
      ['toString', 'TO_STRING'],
    ]);
    expect(Object.getPrototypeOf(types)).toBe(Object.prototype);
  });
});

describe('trees', () => {
  it.each([
    ['no prototype', Object.assign(Object.create(null), { GO: [1] })],
    ['another realm', runInNewContext('({ GO: [() => 1] })')],
    ['a proxy', new Proxy({ GO: () => 1 }, {})],
  ])('may hold a branch twice, with %s', (_, branch) => {
    const { a, b } = generateCreatorTree({ A: branch, B: branch });
    expect([a.go(), b.go()]).toEqual([
      { type: 'A/GO', payload: 1 },
      { type: 'B/GO', payload: 1 },
    ]);
  });

  it('may be empty', () => {
    expect(generateCreatorTree({ NONE: {} })).toStrictEqual({ none: {} });
  });

  it.each([[null], [undefined], [() => 1], [['GO']]])('may not be %o', (tree) => {
    expect(() => generateCreatorTree(tree, { prefix: 'app' })).toThrow('must be plain objects');
  });

  it('may not be circular or too deep', () => {
    const circular = { A: {} };
    circular.A.ME = circular;
    expect(() => generateCreatorTree(circular)).toThrow(/^generateCreatorTree: "A.ME" is circular/);
    const deep = Array.from({ length: 501 }).reduce((child) => ({ A: child }), null);
    expect(() => generateCreatorTree(deep)).toThrow(RangeError);
  });
});
