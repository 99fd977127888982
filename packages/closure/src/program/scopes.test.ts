import { expect, test } from 'vitest';
import { bindingOf, isConstant } from './scopes';
import { nodesOf, SourceFile } from './source-file';

const parse = (code) => new SourceFile({ path: 'a.js', code }, 'a.js');

test("a function's name is not its parameter of that name", () => {
  const [declaration] = nodesOf([parse('function twin(twin) {}')], 'FunctionDeclaration');
  expect(bindingOf(declaration.get('id'), 'twin').kind).toBe('hoisted');
  expect(bindingOf(declaration.get('body'), 'twin').kind).toBe('param');
});

test('a variable has changed if it is assigned or declared again, in any way', () => {
  const { root } = parse(`import imported from 'x';
    var a, b, c, d, e, f = 1, g, h, same;
    a = 1; b++; [c] = []; ({ x: d = 1 } = {}); for (e of []); var f = 2; (g) = 1; (h)++;
    same.x = 1; same.y++; [same.z] = []; (same) => { same = 1; };`);
  const unchanged = Object.entries(root.scope.bindings).filter(([, it]) => isConstant(it));
  expect(unchanged.map(([name]) => name)).toEqual(['imported', 'same']);
});
