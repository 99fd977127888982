import { expect, test } from 'vitest';
import { runModule } from './run-module';

// In a process of its own, since the test runner replaces namespaces with ordinary objects.
test('a module namespace works like a literal', () => {
  const printed = runModule(`
    import * as ns from 'data:text/javascript,export const a = { b: null }';
    import { createDeepEnumInterface, deepEnumConstant, set, unset } from '@keytree/access';
    import { keyMirror, keyMirrorRecursive } from '@keytree/compat-keymirror';
    import { deepKeyMirror } from '@keytree/mirror';

    console.log(JSON.stringify([
      [deepKeyMirror, keyMirrorRecursive, createDeepEnumInterface].map((mirror) => mirror({ ns })),
      keyMirror(ns),
      set(ns, 'a.b', 1),
      unset(ns, 'a'),
      Object.isFrozen(deepEnumConstant(ns).a),
    ]));
  `);
  expect(JSON.parse(printed)).toEqual([
    Array(3).fill({ ns: { a: { b: 'ns.a.b' } } }),
    { a: 'a' },
    { a: { b: 1 } },
    {},
    true,
  ]);
});
