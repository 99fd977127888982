import type { PrePass } from '../pre-pass';
import type { Diagnostic } from '../types';
import { filterDiagnostics } from './filter-diagnostics';
import { findCompiler } from './find-compiler';
import { withoutErrorFlags } from './flags';
import { runCompiler, type Output } from './run-compiler';

/** Runs the compiler on the result of the pre-pass, and gives what concerns the user. */
export async function build(
  prePass: PrePass,
  flags: readonly string[],
): Promise<{ output: Output | undefined; diagnostics: Diagnostic[] }> {
  const binary = await findCompiler();
  const { output, messages } = await runCompiler(binary, prePass.inputs, flags);
  const errors = messages.filter(({ level }) => level === 'error');
  const lenientFlags = withoutErrorFlags(flags);
  if (errors.length === 0 || lenientFlags.join() === flags.join()) {
    return { output, diagnostics: filterDiagnostics(messages, prePass) };
  }

  // A flag such as --jscomp_error=lintChecks also fails the build on warnings that the filter
  // drops. A second run without it shows which errors those are, and makes the code.
  const relevant = errors.filter(
    (error) => filterDiagnostics([{ ...error, level: 'warning' }], prePass).length > 0,
  );
  const others = messages.filter(({ level }) => level !== 'error');
  if (relevant.length > 0) {
    return { output, diagnostics: filterDiagnostics([...relevant, ...others], prePass) };
  }
  const second = await runCompiler(binary, prePass.inputs, lenientFlags);
  return { output: second.output, diagnostics: filterDiagnostics(second.messages, prePass) };
}
