import { expect, test } from 'vitest';
import { runModule } from './run-module';

const outcomeOf = (call) =>
  runModule(`
    import { applyPatch, diff } from '@keytree/access';

    const range = (length) => Array.from({ length }, (_, index) => index);
    const cycle = () => {
      const tree = { a: {} };
      return Object.assign(tree.a, { me: tree }).me;
    };
    const deep = () => range(100_000).reduce((inner) => ({ k: inner }), null);
    const doubling = (leaf) =>
      range(40).reduce((inner) => ({ ['l'.repeat(100)]: inner, r: inner }), leaf);
    const root = { list: [1], secret: 1 };
    // Each patch starts with a write, which must not show.
    const apply = (operations, options) =>
      applyPatch(root, [{ op: 'add', path: '/list/-', value: 2 }, ...operations], options);
    const add = (path, value) => ({ op: 'add', path, value });
    try {
      ${call};
    } catch (error) {
      const isIntact = JSON.stringify(root) === '{"list":[1],"secret":1}' && !('x' in {});
      console.log(isIntact ? String(error) : 'Something changed.');
    }
  `);

test.each([
  [`apply([{ op: 'merge', path: '' }])`, 'op is unknown'],
  [`apply([add('/list/4294967294', 1)])`, 'does not exist'],
  [`apply([{ op: 'test', path: '/secret', value: 2 }])`, 'the test failed'],
  [`apply([add('/secret', 2)], { allow: ['list'] })`, 'is not allowed'],
  [`apply([add('/__proto__/x', 1)])`, 'is unsafe'],
  [`apply([add('/a', cycle())])`, 'is circular'],
  [`applyPatch(cycle(), [{ op: 'copy', from: '/a', path: '/b' }])`, 'is circular'],
  [`applyPatch(cycle(), [{ op: 'test', path: '', value: cycle() }])`, 'is circular'],
  [`apply([add('/a', deep())])`, '500 levels'],
  [`apply([add('/'.repeat(50_000_000), 1)])`, '500 levels'],
  [`apply([add('/a', doubling(1))])`, '5000000 values'],
  [
    `apply(range(60).map((key) => ({ op: 'copy', from: '', path: '/' + key })))`,
    '1000000 characters',
  ],
  [
    `apply(range(60).map(() => ({ op: 'copy', from: '/list', path: '/list/-' })))`,
    '1000000 characters',
  ],
  [
    `apply([add('/a', range(2e6)), ...range(1e6).map(() => ({ op: 'remove', path: '/a/500000' }))])`,
    'shifted items',
  ],
])('under a 1 GB heap, %s throws and changes nothing', (call, reason) => {
  expect(outcomeOf(call)).toMatch(
    new RegExp(`^\\w+Error: applyPatch: operation \\d+ at .{1,300}${reason}\\. \\w`),
  );
});

test.each([
  ['diff(cycle(), cycle())', 'is circular'],
  ['diff(deep(), deep())', '500 levels'],
  ['diff(doubling(1), doubling(2))', '5000000 values'],
  ['diff(null, doubling(1))', '5000000 values'],
  ['diff([], Array(4e9))', '5000000 values'],
])('under a 1 GB heap, %s throws', (call, reason) => {
  expect(outcomeOf(call)).toMatch(new RegExp(`^\\w+Error: diff: .*${reason}`));
});

test('a patch that adds the key 1000 to 200,000 rows fits the heap', () => {
  const call = `applyPatch(range(2e5).map(() => ({})), range(2e5).map((row) => add('/' + row + '/1000', 1)))`;
  expect(outcomeOf(`console.log(${call}.length)`)).toBe('200000');
});
