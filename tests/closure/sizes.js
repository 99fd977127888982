// Prints the gzipped size of each test program from this tool, terser and esbuild, as a Markdown table.
import console from 'node:console';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { compile } from '@keytree/closure';
import { build } from 'esbuild';
import { minify } from 'terser';

const REACT = ['react', 'react-dom', 'create-react-class', 'prop-types'];
const PROGRAMS = [
  ['programs/board/main.jsx', 'react-redux react-router *.css'],
  ['programs/shop/main.jsx', 'react-redux react-router @reduxjs/* classnames *.css *.svg'],
  ['programs/rota/main.jsx', 'classnames keymirror'],
  ['programs/table/main.jsx'],
  ['programs/icons/main.jsx'],
  ['programs/tabs/library.js'],
  ['programs/accordion/library.js'],
  ['programs/colors/library.js'],
  ['programs/form/library.js'],
  ['../../examples/closure-demo/app/main.jsx'],
];

async function sizesOf(path, external) {
  const sources = [{ path, code: readFileSync(path, 'utf8') }];
  const closure = async (keepProperties) =>
    (await compile({ sources, external, keepProperties })).code;
  const ours = await closure(false);
  // A package that an external one shares is external too, so the rivals must leave it out.
  const imported = ours.split('\n')[0].match(/(?<=(?:from|import)")[^."][^"]*/g) ?? [];
  const bundle = async (isMinified) => {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      legalComments: 'none',
      define: { 'process.env.NODE_ENV': '"production"' },
      external: [...REACT, ...external, ...imported],
      minify: isMinified,
      write: false,
    });
    return outputFiles[0].text;
  };
  const terser = await minify(await bundle(false), { module: true, compress: { passes: 2 } });
  return [ours, await closure(true), terser.code, await bundle(true)].map(
    (it) => gzipSync(it).length,
  );
}

console.log('| Program | keytree-closure | --keep-properties | terser | esbuild |');
for (const [path, external] of PROGRAMS) {
  const sizes = await sizesOf(path, external?.split(' ') ?? []);
  console.log(`| ${path} | ${sizes.map((it) => it.toLocaleString('en')).join(' | ')} |`);
}
