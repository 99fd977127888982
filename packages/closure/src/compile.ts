import { checkOptions, checkSources } from './check-arguments';
import { assembleOutput } from './compiler/assemble-output';
import { build } from './compiler/build';
import {
  checkFlags,
  externsIn,
  flagsFor,
  followCheckTypes,
  locationMapper,
} from './compiler/flags';
import { hasErrors, inOrder } from './diagnostics';
import { runPrePass } from './pre-pass';
import type { CompileOptions, CompileResult, Diagnostic } from './types';

/**
 * Type-checks React code and compiles it in Closure Compiler's advanced mode. A fault in the
 * sources is a diagnostic, and after an error there is no code.
 *
 * @param options - The sources, and how to compile them.
 * @returns The code, its source map and the diagnostics.
 * @throws The promise rejects with a `TypeError` for a wrong option or a flag that cannot be used,
 * and with an `Error` when the compiler is missing or will not run.
 *
 * @example
 * ```ts
 * import { compile } from '@keytree/closure';
 *
 * const result = await compile({ sources: [{ path: 'a.js', code: 'console.log(1 + 1);' }] });
 * result.code?.trim(); // => 'console.log(2);'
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

/**
 * Also gives the path of every file that was read, so that the command overwrites none of them.
 * `directory` is where the output goes, if that is not beside the entry.
 */
export async function compileWithPaths(
  options: CompileOptions,
  directory?: string,
): Promise<CompileResult & { paths: string[] }> {
  checkOptions('compile', options);
  const { sources, checksOnly = false, flags = [] } = options;
  checkSources('compile', sources);
  checkFlags(flags);

  const found: Diagnostic[] = [];
  const prePass = runPrePass(sources, options, found, externsIn(flags));
  const diagnostics = followCheckTypes(found, flags).filter(
    ({ key }) => !checksOnly || key !== 'KEYTREE_DUPLICATE_EXPORT',
  );
  const paths = prePass?.model.loaded.map(({ path }) => path) ?? [];
  const failure = { code: null, map: null, paths };
  if (!prePass) return { ...failure, diagnostics: inOrder(diagnostics) };

  const { output, ...built } = await build(prePass, flagsFor(prePass, flags, checksOnly));
  const all = inOrder([...diagnostics, ...built.diagnostics]);
  if (!output || checksOnly || hasErrors(all)) return { ...failure, diagnostics: all };
  const placed = { ...prePass, directory: directory ?? prePass.directory };
  return { ...assembleOutput(output, placed, locationMapper(flags)), diagnostics: all, paths };
}
