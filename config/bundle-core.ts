import type { Options } from 'tsup';

/**
 * Builds core's source into the output, code and types. Core is found by its path from `root`, the
 * top of the repository, because an install from git with npm makes none of the workspace's links.
 */
export function bundleCore(options: Options, root: string): Options {
  const core = `${root}/packages/core/src/index.ts`;
  return {
    ...options,
    dts: !!options.dts && {
      ...(typeof options.dts === 'object' && options.dts),
      compilerOptions: { paths: { '@keytree/core': [core] }, types: [] },
    },
    esbuildOptions(esbuild, context) {
      options.esbuildOptions?.(esbuild, context);
      esbuild.alias = { '@keytree/core': core };
    },
  };
}
