import { checkOptions, checkSources } from './check-arguments';
import { BASE_FLAGS } from './compiler/flags';
import { inOrder } from './diagnostics';
import { wrapperFor } from './linking/output-wrapper';
import { runPrePass } from './pre-pass';
import type { Diagnostic, Source, TransformOptions, TransformResult } from './types';

/**
 * Prepares React code for Closure Compiler, for a build that runs the compiler itself. This is the
 * pre-pass alone, so it needs no compiler. A fault in the sources is a diagnostic.
 *
 * @param sources - The files to compile. One that they import and that is not listed is read from disk.
 * @param options - What to do with imports, property names, `NODE_ENV` and `propTypes`.
 * @returns The compiler's inputs, flags and output wrapper, and the diagnostics of the pre-pass.
 * @throws `TypeError` if `sources` is empty or lists a file twice, or if an option is unknown or
 * has the wrong type.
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
  checkOptions('transform', options);
  const diagnostics: Diagnostic[] = [];
  const prePass = runPrePass(sources, options, diagnostics);
  const inputs = prePass?.inputs ?? [];
  const wrapper = prePass ? wrapperFor(prePass.boundary, prePass.directory) : ['', ''];
  return {
    sources: inputs.map(({ path, code, origin }) => ({ path, code, map: origin?.map ?? null })),
    flags: [...BASE_FLAGS],
    outputWrapper: wrapper.join('%output%'),
    diagnostics: inOrder(diagnostics),
  };
}
