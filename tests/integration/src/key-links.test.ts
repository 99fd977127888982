import { expect, test } from 'vitest';
import { openInEditor } from './editor';

const IMPORTS = `
  import * as access from '@keytree/access';
  import * as compat from '@keytree/compat-keymirror';
  import * as mirror from '@keytree/mirror';
  import * as redux from '@keytree/redux';
  declare const index: number;
  declare function the<T>(): T;
`;
const COMMENT = 'The old way. @deprecated Use another.';

/** In a line of the tables, `§` stands for the key `sought` where it is declared, and `‸` where it is used. */
function open(line) {
  const marked = `${IMPORTS}${line};`.replace('§', `\n/** ${COMMENT} */\n§sought`);
  const source = marked.replace('‸', '‸sought');
  const declared = source.replace('‸', '').indexOf('§');
  const used = source.replace('§', '').indexOf('‸');
  return {
    declared,
    used,
    atUse: () => openInEditor(source.replace('§', '')),
    atSource: () => openInEditor(source.replace('‸', '').replace('§', '‸')),
  };
}

const CREATORS = `const creators = redux.generateCreatorTree({ CART: { ADD_ITEM: null, §: (id: 1) => id } })`;

test.each([
  `mirror.deepKeyMirror({ §: null }).‸`,
  `mirror.deepKeyMirror({ a: { §: { b: null } } }, { freeze: true, makeUpperCase: true }).a.‸`,
  `mirror.deepKeyMirror({ rows: [{ §: null }] }).rows[0].‸`,
  `mirror.deepKeyMirror(the<{ a?: { §?: 1 }[] }>(), { ignoreValues: true }).a?.[0].‸`,

  `mirror.translationKeys({ §: '' }).‸`,
  `mirror.translationKeys({ §: { title: '' } }, { namespace: 'shop' }).‸`,
  `mirror.translationKeys({ cart: { item_one: '', item_other: '', §: '' } }).cart.‸`,
  `mirror.translationKeys({ sought_male: '', §: '' }, { contexts: ['male'] }).‸`,
  `mirror.translationKeys({ §: '' }, { keySeparator: false }).‸`,
  `mirror.translationKeys(the<{ a?: { §?: string } }>()).a?.‸`,

  `compat.keyMirror({ §: null }).‸`,
  `compat.keyMirrorRecursive({ a: { §: null } }).a.‸`,

  `access.createDeepEnumInterface(the<{ a?: { §: 1 } }>()).a?.‸`,
  `access.createDeepEnumWithGet({ a: { §: 1 } })[0].a.‸`,
  `access.createDeepEnumFullMutable({ a: { §: 1 } })[0].a.‸`,
  `access.deepEnumConstant({ a: { §: 1 } }).a.‸`,

  `access.pathsOf<{ §: 1 }>().‸`,
  `access.pathsOf<{ a?: { §?: 1 } | null }>().a.‸`,
  `access.pathsOf<{ rows: { §: 1 }[] }>().rows[2].‸`,
  `access.pathsOf<{ rows: { §: 1 }[] }>().rows[index].‸`,
  `access.pathsOf<{ pair: [1, { §: 1 }] }>().pair[1].‸`,
  `access.pathsOf<{ byId: Record<string, { §: 1 }> }>().byId.any.‸`,
  `access.pathsOf<{ pay: { kind: 'cash' } | { kind: 'card'; §: 1 } | string }>().pay.‸`,
  `interface Item { next?: Item; §: 1 } access.pathsOf<Item>().next.next.‸`,
  `class Item { private id = 1; § = 1 } access.pathsOf<Item>().‸`,

  `access.pick({ §: 1, b: 2 }, ['sought']).‸`,
  `access.pick({ §: { a: 1, b: 2 } }, ['sought.a']).‸`,
  `access.pick(the<{ a: Readonly<{ §: 1; b: 2 }> }>(), ['a.sought']).a.‸`,
  `access.pick(the<{ a?: { §: 1 } }>(), ['a.sought']).a?.‸`,
  `access.pick(the<{ §?: 1; b: 2 }>(), ['sought', 'b']).‸`,
  `access.pick({ rows: [{ §: 1, b: 2 }] }, ['rows.*.sought']).rows[0].‸`,
  `access.pick({ a: { §: 1 } }, ['a.*']).a.‸`,
  `access.pick({ a: { §: 1 } }, the<string[]>()).a?.‸`,

  `access.omit({ a: { §: 1, b: 2 } }, ['a.b']).a.‸`,
  `access.omit(the<{ rows?: { §: 1; b: 2 }[] }>(), ['rows.*.b']).rows?.[0].‸`,
  `access.omit({ rows: [{ §: 1 }] }, ['rows.0.sought']).rows[0].‸`,
  `access.unset({ a: { §: 1, b: 2 } }, 'a.b').a.‸`,
  `access.unsetMutable({ §: { a: 1, b: 2 } }, 'sought.b').‸`,
  `access.set({ a: { §: 1, b: 2 } }, 'a.b', 3).a.‸`,

  `access.flatten({ §: 1, a: { b: 2 } }).‸`,
  `access.getDeepKeyValues(the<{ §?: 1; a: { b: 2 } }>()).‸`,
  `access.unflatten({ §: 1, 'a.b': 2 }).‸`,

  `redux.generateCreatorTree({ §: { ADD_ITEM: null } }).‸`,
  `redux.generateCreatorTree({ §: [null, { quiet: true }] }, { prefix: 'shop' }).‸`,
  `redux.generateCreatorTree({ §: null }, (keys) => keys.join()).‸`,
  `redux.generateCreatorTree(the<{ CART?: { §?: null } }>()).cart?.‸`,
  `${CREATORS}; creators.cart.‸`,
  `${CREATORS}; redux.bindCreatorTree(creators, () => {}).cart.‸`,
  `${CREATORS}; redux.mapCreatorTree(String, creators).cart.‸`,
  `${CREATORS}; redux.mapCreatorTree((creator) => creator, creators).cart.‸`,
])('%s leads to its source', (line) => {
  const { declared, used, atUse, atSource } = open(line);
  const editor = atUse();
  expect(editor.errors()).toEqual([]);
  expect(editor.definitions()).toEqual([declared]);
  expect(editor.comment()).toBe(COMMENT);
  expect(editor.isDeprecated()).toBe(true);
  expect(editor.renamed()).toEqual(expect.arrayContaining([declared, used]));
  expect(atSource().references()).toEqual(expect.arrayContaining([declared, used]));
  expect(atSource().renamed()).toEqual(expect.arrayContaining([declared, used]));
});

test.each([
  `${CREATORS}; redux.treeReducer(0, creators, { cart: { ‸: (n) => n } })`,
  `${CREATORS}; redux.treeReducer(0, creators, { cart: { ‸(n) { return n; } } })`,
  `${CREATORS}; redux.treeReducer(0, creators, { cart: { addItem: (n) => n, ‸: (n) => n } }, { exhaustive: true })`,
  `redux.treeReducer(0, redux.generateCreatorTree({ §: { go: null } }), { ‸: { go: (n) => n } })`,
  `redux.treeReducer(0, { §: redux.constantCreator('GO') }, { ‸: (n) => n })`,
])('the handler in %s leads to its creator', (line) => {
  const { declared, used, atUse, atSource } = open(line);
  const editor = atUse();
  expect(editor.errors()).toEqual([]);
  expect(editor.definitions()).toEqual([declared]);
  expect(editor.comment()).toBe(COMMENT);
  expect(editor.renamed()).toEqual([declared, used]);
  expect(atSource().references()).toEqual([declared, used]);
  expect(atSource().renamed()).toEqual([declared, used]);
});

test.each([
  `redux.generateCreatorTree({ ADD_ITEM: null, clear: null }).‸addItem`,
  `mirror.translationKeys({ item_one: '', item_other: '', title: '' }).‸item`,
  `mirror.deepKeyMirror({ pay: ['card'] }).pay.‸card`,
])('%s has no source of that name, so it cannot be renamed', (line) => {
  const editor = openInEditor(IMPORTS + line);
  expect(editor.errors()).toEqual([]);
  expect(editor.renamed()).toEqual([]);
});
