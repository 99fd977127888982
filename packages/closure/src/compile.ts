import { checkOptions, checkSources } from './check-arguments';
import { assembleOutput } from './compiler/assemble-output';
import { filterDiagnostics } from './compiler/filter-diagnostics';
import { findCompiler } from './compiler/find-compiler';
import { BASE_FLAGS, checkFlags, followCheckTypes } from './compiler/flags';
import { runCompiler } from './compiler/run-compiler';
import { hasErrors, inOrder } from './diagnostics';
import { runPrePass } from './pre-pass';
import type { CompileOptions, CompileResult } from './types';

const SWITCHES = ['checksOnly', 'propTypesTypeChecking', 'keepPropTypes'];

/**
 * Type-checks React code and compiles it in Closure Compiler's advanced mode. A fault in the
 * sources is a diagnostic, and after an error there is no code. The promise rejects only for a
 * wrong argument, and when the compiler is missing or will not run.
 *
 * @example
 * ```ts
 * import { compile } from '@keytree/closure';
 *
 * const code = `
 *   import PropTypes from 'prop-types';
 *   const Badge = (props) => <b>{props.count}</b>;
 *   Badge.propTypes = { count: PropTypes.number.isRequired };
 *   console.log(<Badge count="3" />);`;
 * const { diagnostics } = await compile({ sources: [{ path: 'badge.jsx', code }] });
 * diagnostics[0]?.line; // => 5
 * diagnostics[0]?.message; // => 'Prop "count" of Badge must be number, but is string.'
 * ```
 */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  const { code, map, diagnostics } = await compileWithPaths(options);
  return { code, map, diagnostics };
}

/** Also gives the path of every file that was read, so that the command overwrites none of them. */
export async function compileWithPaths(
  options: CompileOptions,
): Promise<CompileResult & { paths: string[] }> {
  checkOptions('compile', options, SWITCHES, ['sources', 'flags']);
  const { sources, checksOnly = false, flags = [] } = options;
  checkSources('compile', sources);
  checkFlags(flags);

  const prePass = runPrePass(sources, options);
  const diagnostics = followCheckTypes(prePass.diagnostics, flags).filter(
    ({ key }) => !checksOnly || key !== 'KEYTREE_DUPLICATE_EXPORT',
  );
  const paths = prePass.inputs.flatMap(({ origin }) => origin?.file.path ?? []);
  if (paths.length === 0)
    return { code: null, map: null, diagnostics: inOrder(diagnostics), paths };

  const allFlags = [...BASE_FLAGS, ...(checksOnly ? ['--checks_only'] : []), ...flags];
  const { output, messages } = await runCompiler(await findCompiler(), prePass.inputs, allFlags);
  diagnostics.push(...filterDiagnostics(messages, prePass));

  const isBuilt = output !== undefined && !checksOnly && !hasErrors(diagnostics);
  const built = isBuilt ? assembleOutput(output, prePass) : { code: null, map: null };
  return { ...built, diagnostics: inOrder(diagnostics), paths };
}
