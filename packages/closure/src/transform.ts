import { checkOptions, checkSources } from './check-arguments';
import { BASE_FLAGS } from './compiler/flags';
import { inOrder } from './diagnostics';
import { wrapperFor } from './linking/modules';
import { runPrePass } from './pre-pass';
import type { Source, TransformOptions, TransformResult } from './types';

/**
 * Runs the pre-pass alone, for a build that starts the compiler itself. It needs no compiler.
 * A fault in the sources is a diagnostic; a wrong argument is a `TypeError`.
 *
 * @example
 * ```ts
 * import { transform } from '@keytree/closure';
 *
 * const code = `import React from 'react'; console.log(<p>Hello</p>);`;
 * const { sources, outputWrapper } = transform([{ path: 'hello.jsx', code }]);
 * sources.at(-1)?.code.includes('React$createElement("p", null, "Hello")'); // => true
 * outputWrapper; // => 'import React from"react";\n%output%'
 * ```
 */
export function transform(
  sources: readonly Source[],
  options: TransformOptions = {},
): TransformResult {
  checkSources('transform', sources);
  checkOptions('transform', options, ['propTypesTypeChecking', 'keepPropTypes']);
  const { inputs, linkage, diagnostics } = runPrePass(sources, options);
  return {
    sources: inputs.map(({ path, code, origin }) => ({ path, code, map: origin?.map ?? null })),
    flags: [...BASE_FLAGS],
    outputWrapper: wrapperFor(linkage).join('%output%'),
    diagnostics: inOrder(diagnostics),
  };
}
