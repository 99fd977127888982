// Prints the size of the application, keytree included and React left out, from both compilers.
import console from 'node:console';
import { readFileSync } from 'node:fs';
import { Buffer } from 'node:buffer';
import { gzipSync } from 'node:zlib';
import { compile } from '@keytree/closure';
import { buildSync } from 'esbuild';

const path = 'app/main.jsx';
const closure = await compile({ sources: [{ path, code: readFileSync(path, 'utf8') }] });
const esbuild = buildSync({
  entryPoints: [path],
  bundle: true,
  minify: true,
  format: 'esm',
  external: ['react', 'react-dom', 'create-react-class', 'prop-types'],
  write: false,
});

const sizeOf = (code) => ({ minified: Buffer.byteLength(code), gzipped: gzipSync(code).length });
console.table({
  'keytree-closure': sizeOf(closure.code),
  esbuild: sizeOf(esbuild.outputFiles[0].text),
});
