import { expect, test } from 'vitest';
import { usePrograms } from '../test-support/programs';
import { transform } from '../transform';

const { sourcesIn } = usePrograms();

const icon = (name) => `export default console.log('ran ${name}');`;
const KIT = {
  'index.js': `import * as all from './icons/index.js';
    import { extra } from './extra.js';
    export { all as icons, extra };
    export { default as Ant, default as AntIcon } from './icons/ant.js';
    export * from './insects.js';
    export * as birds from './birds.js';`,
  'extra.js': `export const extra = 1; ${icon('extra')}`,
  'insects.js': "export { Bee, /* and */ Moth } from './icons/index.js';",
  'birds.js': "export { default as Owl } from './icons/owl.js';",
  'icons/index.js': ['Ant', 'Bee', 'Moth']
    .map((it) => `export { default as ${it} } from './${it.toLowerCase()}.js';`)
    .join('\n'),
  ...Object.fromEntries(['ant', 'bee', 'moth', 'owl'].map((it) => [`icons/${it}.js`, icon(it)])),
};
const EVERY_MODULE = 'ant bee extra moth owl';

/** The modules of the package that reach the compiler. */
function compiledIn(code, manifest = '{ "sideEffects": false }', more = {}) {
  const files = Object.entries({ ...KIT, 'package.json': manifest });
  const kit = Object.fromEntries(files.map(([path, text]) => [`node_modules/kit/${path}`, text]));
  const { sources, diagnostics } = transform(
    sourcesIn({ 'main.js': code, ...kit, ...more }).sources,
  );
  expect(diagnostics).toEqual([]);
  return sources
    .flatMap((it) => /'ran (\w+)'/.exec(it.code)?.[1] ?? [])
    .sort()
    .join(' ');
}

test.each([
  ["import { AntIcon } from 'kit';", 'ant'],
  ["import { Moth } from 'kit';", 'moth'],
  ["import { extra, birds } from 'kit';", 'extra owl'],
  ["import { icons } from 'kit';", 'ant bee moth'],
  ["import * as kit from 'kit'; alert(kit.Ant, <kit.Bee />);", 'ant bee'],
  ["import * as kit from 'kit'; alert(kit[name]);", EVERY_MODULE],
  ["export { Bee } from 'kit';", 'bee'],
  ["export * from 'kit';", EVERY_MODULE],
  ["import 'kit/icons/owl.js';", 'owl'],
])('%s compiles in: %s', (code, expected) => {
  expect(compiledIn(code)).toBe(expected);
});

test("a name is followed through the program's own index", () => {
  const index = { 'icons.js': "export * from 'kit';" };
  expect(compiledIn("import { Bee } from './icons.js';", undefined, index)).toBe('bee');
});

test.each([
  ['{}', EVERY_MODULE],
  ['{ "sideEffects": true }', EVERY_MODULE],
  ['{ "sideEffects": "false" }', EVERY_MODULE],
  ['{ "sideEffects": ["!index.js"] }', EVERY_MODULE],
  ['{ "sideEffects": [] }', 'ant'],
  ['{ "sideEffects": ["*.css", "./extra.js"] }', 'ant extra'],
  ['{ "sideEffects": ["{birds,owl}.js"] }', 'ant owl'],
  ['{ "sideEffects": ["icons/**"] }', 'ant bee moth'],
  ['\uFEFF{\r\n\t"sideEffects": false\r\n}', 'ant'],
])('with the package.json %j, one icon compiles in: %s', (manifest, expected) => {
  expect(compiledIn("import { Ant } from 'kit';", manifest)).toBe(expected);
});

test("the field in the program's own package.json leaves nothing out", () => {
  const own = { 'package.json': '{ "sideEffects": false }', 'own.js': icon('own') };
  expect(compiledIn("import unused from './own.js';", undefined, own)).toBe('own');
});
