import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { nodesOf } from './node-path';
import { bindingOf, isReference } from './scopes';
import { SourceFile } from './source-file';

const require = createRequire(import.meta.url);
const { default: traverse } = require('@babel/traverse');

const AWKWARD = `
  import a, { b as c } from 'x';
  export { c as d };
  export default function e(f, { g = f, ...h }, [i] = [a]) { { var j; let f; f; } return [f, g, h, i, j, e]; }
  const k = function k2(k2) { return k2; }, l = class m { [m]() { return m; } static { var a; a; } };
  for (const a of c) a;
  for (let c = 0; ; c++) { const c = 1; c; }
  try {} catch ({ a, n: [o] }) { a + o; }
  switch (z) { case 1: let c; c; }
  label: { function a() {} a; break label; }
  ({ a, c: k, [l](l) { l; }, get e() { return e; } }).a;
  (a) => <a.b c={<C a="1" {...a} />}><a /><This.x /></a.b>;
  const C = () => m + k2 + j + o;`;

test.each([
  ['awkward code', AWKWARD],
  [
    "React's own source",
    readFileSync(require.resolve('react').replace('index.js', 'cjs/react.development.js'), 'utf8'),
  ],
])('every name in %s has the declaration that Babel finds', (_, code) => {
  const file = new SourceFile({ path: 'a.js', code }, 'a.js', false);
  const expected = {};
  traverse(
    { type: 'File', program: file.root.node },
    {
      ReferencedIdentifier({ node, scope }) {
        expected[`${node.name}@${node.start}`] = scope.getBinding(node.name)?.identifier.start;
      },
    },
  );
  const found = nodesOf([file], 'Identifier', 'JSXIdentifier')
    .filter(isReference)
    .map((path) => [
      `${path.node.name}@${path.node.start}`,
      bindingOf(path, path.node.name)?.identifier.start,
    ]);
  expect(Object.fromEntries(found)).toStrictEqual(expected);
});

test('a variable has changed if it is assigned or declared again, in any way', () => {
  const code = `var a, b, c, d, e, f, g, same;
    a = 1; b++; [c] = []; ({ x: d = 1 } = {}); for (e of []); var f; (g) = 1;
    same.x = 1; same.y++; [same.z] = []; (same) => { same = 1; };`;
  const { scopes } = new SourceFile({ path: 'a.js', code }, 'a.js', false);
  const unchanged = [...scopes.topLevel].filter(([, { changes }]) => changes.length === 0);
  expect(unchanged.map(([name]) => name)).toEqual(['same']);
});
