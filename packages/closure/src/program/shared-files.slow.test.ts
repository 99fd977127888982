import { Buffer } from 'node:buffer';
import { expect, test } from 'vitest';
import { usePrograms } from '../test-support/programs';
import { transform } from '../transform';

const { sourcesIn, printed, errorsFor } = usePrograms();

const packages = (sources) =>
  Object.fromEntries(
    Object.entries(sources).flatMap(([name, code]) => [
      [`node_modules/${name}/package.json`, '{ "type": "module", "main": "index.js" }'],
      [`node_modules/${name}/index.js`, code],
    ]),
  );

test('a module that outside code imports too runs once', async () => {
  const files = {
    'main.js': `import { basket, sizeOf } from './state/';
      import { limit } from './state/limit.js';
      import { registry } from 'store';
      import { enrol } from 'plugin';
      import { listAll } from 'bindings';
      basket.push('pear');
      limit.push(1, 2);
      registry.push('direct');
      enrol('through a package');
      import('./page.js').then(({ show }) => console.log(show(), listAll(), sizeOf()));`,
    'page.js': "import { basket } from './state/basket.js'; export const show = () => `${basket}`;",
    'state/index.js': `import { limit } from './limit.js';
      export * from './basket.js';
      export const sizeOf = () => limit.length;`,
    'state/basket.js': 'export const basket = [];',
    'state/limit.js': 'export const limit = [];',
    ...packages({
      store: 'export const registry = [];',
      plugin: "import { registry } from 'store'; export const enrol = (it) => registry.push(it);",
      bindings: "export { listAll } from './list.js';",
    }),
    'node_modules/bindings/list.js':
      "import{registry}from'store';export const listAll=()=>registry.join();",
  };
  expect(await printed(files, { external: ['*/page.js', 'bindings'] })).toBe(
    'pear direct,through a package 2',
  );
});

test.each(['', "import './circle.js';"])(
  'an entry that outside code imports is an error %s',
  (more) => {
    const files = {
      'main.js': `${more} export const store = {}; import('./page.js');`,
      'circle.js': "import './main.js';",
      'page.js': "import { store } from './main.js';",
    };
    expect(errorsFor(files, { external: ['*/page.js'] })).toEqual([
      'An external module imports this entry, which would run twice. Move what it needs to another file.',
    ]);
  },
);

test.each([
  ["require('store');", 'first second'],
  ["import('store');", 'first second'],
  ["/* helpers */ export * from 'theme';", 'first second'],
  ["import 'third';", 'third'],
  [Buffer.from("// blåbær\nimport 'third';", 'latin1'), 'third'],
  ["/**\n * import 'store';\n */\n// import 'third';", ''],
])('beside an external package, the output imports what they share (case %#)', (code, expected) => {
  const { sources } = sourcesIn({
    'main.js': "import 'outside'; import 'first'; import 'second'; import 'third';",
    ...packages({
      outside: code,
      first: "import 'theme';",
      second: "import 'theme'; import 'store';",
      third: 'export {};',
      store: 'export {};',
      theme: 'export {};',
    }),
  });
  const { outputWrapper } = transform(sources, { external: ['outside'] });
  const imported = outputWrapper.match(/(?<=import")\w+/g);
  expect(imported.join(' ')).toBe(`outside ${expected}`.trim());
});
