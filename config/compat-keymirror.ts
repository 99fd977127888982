import type { Options } from 'tsup';
import ts from 'typescript';
import { bundleCore } from './bundle-core';
import { commonJsIn, library } from './tsup';

type Plugin = NonNullable<Options['plugins']>[number];

/** esbuild goes no lower than ES2015, so TypeScript takes the bundle the rest of the way. */
const toEs5: Plugin = {
  name: 'to-es5',
  renderChunk(code) {
    const compilerOptions = { target: ts.ScriptTarget.ES5, module: ts.ModuleKind.ESNext };
    return { code: ts.transpileModule(code, { compilerOptions }).outputText };
  },
};

/** The types name `ReadonlyMap` and `Symbol.toStringTag`, which a project that targets ES5 lacks. */
const banner = ['es2015.collection', 'es2015.symbol.wellknown']
  .map((lib) => `/// <reference lib="${lib}" />`)
  .join('\n');

/**
 * The builds of compat-keymirror, which runs wherever `keymirror` does: ES5, with what it needs of
 * core inside. `root` is the path to the top of the repository.
 *
 * Its `exports` list `require` before `import`. Metro matches both for any load and takes the first,
 * and only the CommonJS build gives `require()` a function.
 */
export function compatKeymirror(root: string, outDir: string): Options[] {
  const entries = (index: string, suffix: string): Record<string, string> => {
    const source = `${root}/packages/compat-keymirror/src`;
    return {
      index: `${source}/${index}${suffix}`,
      keyOf: `${source}/entries/key-of${suffix}`,
      keyMirrorRecursive: `${source}/entries/key-mirror-recursive${suffix}`,
    };
  };
  const esm: Options = {
    ...library,
    format: 'esm',
    outDir: `${outDir}/esm`,
    entry: entries('index', '.ts'),
    plugins: [toEs5],
    dts: { banner },
  };
  const commonJs: Options = {
    ...library,
    ...commonJsIn(`${outDir}/cjs`),
    format: 'cjs',
    outDir: `${outDir}/cjs`,
    entry: entries('entries/index', '.cjs.ts'),
    plugins: [toEs5],
    // Each entry is one file, since Jest's automock replaces any file that it would require.
    splitting: false,
    // With this, Rollup writes the exports. It adds no helper, and where an entry's only export is
    // its default, `require()` returns that function itself.
    treeshake: true,
    // The next build writes the types.
    dts: false,
    clean: ['!*.d.cts'],
  };
  const commonJsTypes: Options = {
    ...library,
    format: 'cjs',
    outDir: `${outDir}/cjs`,
    entry: entries('entries/index', '.cjs-types.ts'),
    dts: { banner, only: true },
    // This turns their default export into `export =`. In the code it would undo Rollup's export.
    cjsInterop: true,
  };
  return [esm, commonJs, commonJsTypes].map((build) => bundleCore(build, root));
}
