import { describe, expect, test } from 'vitest';
import { openInEditor } from './editor';

const open = (line) =>
  openInEditor(`
    import { createDeepEnumInterface, createDeepGet, createDeepSet, createGet, flatten, get, getAll, getDeepKeyValues, has, pathsOf, pick, set, setMutable, unflatten, type ValidPathTo } from '@keytree/access';
    import { keyMirrorRecursive } from '@keytree/compat-keymirror';
    import { matrix } from '@keytree/matrix';
    import { deepKeyMirror, translationKeys, valuesOf } from '@keytree/mirror';
    import { generateCreatorTree, requestReducer, requestThunk } from '@keytree/redux';
    declare const state: { user: { name: string; home?: { city: string } }; rows: { id: 1 }[] };
    declare function field<T, const P extends string>(root: T, path: ValidPathTo<T, P, string | undefined>): void;
    ${line}
  `);

describe.each([
  'get(state, @)',
  'get(state, @, 0)',
  'set(state, @, 0)',
  'has(state, @)',
  'createGet(state)(@)',
])('%s', (call) => {
  test.each([
    ['', ['rows', 'user']],
    ['user.', ['user.home', 'user.name']],
    ['user.na', ['user.home', 'user.name']],
    ['user.home.', ['user.home.city']],
    ['rows.3.', ['rows.3.id']],
  ])('after %j offers that level', (typed, offered) => {
    expect(open(call.replace('@', `'${typed}‸'`)).completions()).toEqual(offered);
  });

  test("a typo's error shows the valid keys", () => {
    const [error] = open(call.replace('@', `'user.nmae'`)).errors();
    expect(error).toContain('"user.name"');
    expect(error).toContain('"user.home"');
  });
});

test.each([
  [`field(state, '‸')`, ['rows.…', 'user.…']],
  [`field(state, 'user.‸')`, ['user.home.…', 'user.name']],
  [`field(state, 'user.home.c‸')`, ['user.home.city']],
  [`getAll(state, 'rows.‸')`, ['rows.*', 'rows.0']],
  [`getAll(state, 'rows.*.‸')`, ['rows.*.*', 'rows.*.id']],
  [`pick(state, ['rows', 'user.‸'])`, ['user.*', 'user.home', 'user.name']],
])('%s offers what fits', (call, offered) => {
  expect(open(call).completions()).toEqual(offered);
});

test("a typo in a generic root's constraint shows the valid keys", () => {
  const [error] = open(`<T extends typeof state>(root: T) => set(root, 'user.nmae', '');`).errors();
  expect(error).toContain('"user.name"');
});

test('a typo in a list of patterns shows the valid keys', () => {
  expect(open(`pick(state, ['rows', 'user.nmae'])`).errors()).toEqual([
    expect.stringContaining('"user.name"'),
  ]);
});

test.each([
  [`pick(state, ['rows.*.id'])`, '{ rows: { id: 1; }[]; }'],
  [`createGet(state.rows)`, 'Getter<{ id: 1; }[]>'],
  [`deepKeyMirror({ a: { b: null, c: ['d'] } })`, '{ a: { b: "a.b"; c: { d: "a.c.d"; }; }; }'],
  [
    `deepKeyMirror({ a: { b: null } }, { freeze: true })`,
    '{ readonly a: { readonly b: "a.b"; }; }',
  ],
  [`matrix([['a'], ['b']])`, '{ a: { b: "a.b"; }; }'],
  [`keyMirrorRecursive({ a: { b: null } })`, '{ a: { b: "a.b"; }; }'],
  [`createDeepEnumInterface({ a: { b: 1 } })`, '{ readonly a: { readonly b: "a.b"; }; }'],
  [`getDeepKeyValues({ a: { b: 1 } })`, '{ "a.b": number; }'],
  [`pick(state, ['user.name'])`, '{ user: { name: string; }; }'],
  [`flatten({ a: 1, b: { c: 2 } })`, '{ a: number; "b.c": number; }'],
  [`unflatten({ a: 1, 'b.c': 2 })`, '{ a: number; b: { c: number; }; }'],
  [`pathsOf<{ a: { b: 1 } }>().a`, '(() => "a") & PathTree<{ b: 1; }, "a.">'],
  [
    `translationKeys({ a: { n_one: '', n_other: '', title: '' } })`,
    '{ a: { n: "a.n"; title: "a.title"; }; }',
  ],
  [
    `generateCreatorTree({ a: { GO_ON: null, stop: null } })`,
    '{ a: { goOn: Creator<[], { type: "a/GO_ON"; }>; stop: Creator<[], { type: "a/stop"; }>; }; }',
  ],
  [`valuesOf(deepKeyMirror({ a: { b: null } }))`, '"a.b"[]'],
  [`get(state, 'user.home')`, '{ city: string; } | undefined'],
  [`get(state, 'user.home.city', null)`, 'string | null'],
])('a hover over %s shows the resolved type', (call, type) => {
  expect(open(`const ‸result = ${call};`).hover()).toBe(`const result: ${type}`);
});

test.each([
  'get',
  'has',
  'set',
  'setMutable',
  'createDeepGet',
  'createDeepSet',
  'requestThunk',
  'requestReducer',
])('a hover over %s opens with a call, and says that no type argument is needed', (name) => {
  const comment = open(`‸${name}`).comment();
  expect(comment).toMatch(new RegExp(`^\`${name}\\(`));
  expect(comment).toMatch(/type parameters are inferred/);
});

test('a type of 10,000 distinct leaves is checked with no error', () => {
  const level = (path) =>
    path.length === 4 ?
      `'${path}'`
    : `{ ${[...'abcdefghij'].map((key) => `${key}: ${level(path + key)}`).join(';')} }`;
  const editor = open(`
    declare const big: ${level('')};
    const ‸result = get(set(big, 'a.b.c.d', 'new'), createDeepEnumInterface(big).j.a.e.c);
  `);
  expect(editor.errors()).toEqual([]);
  expect(editor.hover()).toBe('const result: "jaec"');
});
