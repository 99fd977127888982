import { beforeAll, expect, test } from 'vitest';
import { createProject } from './support/folder';
import { followRecipe } from './support/follow-recipe';

// The recipe names no version of the compiler, so these tests get the newest, as a user does.
const project = createProject();
const code = `
/** @param {number} side */
function areaOfSquare(side) { return side * side; }
console.log(areaOfSquare(7));
`;

beforeAll(() => followRecipe(project, 'From tarballs > The Closure tool'));

test('the installed command compiles a program', async () => {
  project.write('app.js', code);
  await project.run('node_modules/.bin/keytree-closure', 'app.js', '--out', 'out.js');

  expect(project.read('out.js')).not.toContain('areaOfSquare');
  expect(await project.run('node', 'out.js')).toBe('49');
});

test.each([
  ['check.mjs', "import { compile } from '@keytree/closure';"],
  ['check.cjs', "const { compile } = require('@keytree/closure');"],
])('%s gets a type error from compile', async (file, importLine) => {
  const sources = [{ path: 'wrong.js', code: code.replace('(7)', "('7')") }];
  project.write(
    file,
    `${importLine}
    compile(${JSON.stringify({ sources, checksOnly: true })})
      .then(({ diagnostics }) => console.log(JSON.stringify(diagnostics)));`,
  );

  expect(JSON.parse(await project.run('node', file))).toMatchObject([
    { file: 'wrong.js', line: 4, key: 'JSC_TYPE_MISMATCH' },
  ]);
});
