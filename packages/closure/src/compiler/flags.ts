import { refuse } from '../check-arguments';
import { PACKAGES } from '../program/load-files';
import type { Diagnostic } from '../types';

export const BASE_FLAGS: readonly string[] = [
  '--compilation_level=ADVANCED',
  '--warning_level=VERBOSE',
  '--language_in=ECMASCRIPT_NEXT',
  // React copies a mixin's methods, and each element's props, from one object to another. Renaming
  // by type would give the two copies different names.
  '--use_types_for_optimization=false',
  // React reads the statics of a subclass, inherited ones included.
  '--assume_static_inheritance_is_not_used=false',
  // Even under --jscomp_error: a package was not written for the compiler, nor by the user.
  `--hide_warnings_for=${PACKAGES}`,
];

const OWN_INPUT = 'the inputs are the sources';
const OWN_OUTPUT = 'the code, its map and the diagnostics are in the result';
const ONE_OUTPUT = 'there is one output. Use transform() and run the compiler yourself';

/** The flags that would break the exchange with the compiler, or the output, and why. */
const REFUSED = new Map([
  ['js', OWN_INPUT],
  ['jszip', OWN_INPUT],
  ['json_streams', OWN_INPUT],
  ['js_output_file', OWN_OUTPUT],
  ['create_source_map', OWN_OUTPUT],
  ['error_format', OWN_OUTPUT],
  ['chunk', ONE_OUTPUT],
  ['module', ONE_OUTPUT],
  ['checks_only', 'there is an option for that'],
  ['checks-only', 'there is an option for that'],
  ['use_types_for_optimization', 'renaming by type breaks mixins and props'],
]);

export function checkFlags(flags: readonly string[]): void {
  if (!Array.isArray(flags) || flags.some((flag) => typeof flag !== 'string')) {
    refuse('compile', 'flags', 'an array of strings', flags);
  }
  for (const flag of flags) {
    const name = /^--([\w-]+)/.exec(flag)?.[1] ?? '';
    const reason = REFUSED.get(name);
    if (reason) throw new TypeError(`compile: the flag --${name} cannot be used: ${reason}.`);
  }
}

/** The warnings of the pre-pass are type checks too, and obey the flags for that group. */
export function followCheckTypes(
  diagnostics: readonly Diagnostic[],
  flags: readonly string[],
): Diagnostic[] {
  const settings = flags
    .join(' ')
    .matchAll(/--jscomp_(error|warning|off)[= ](?:checkTypes|\*)(?= |$)/g);
  const setting = [...settings].at(-1)?.[1];
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.level === 'error' || diagnostic.key === 'KEYTREE_DUPLICATE_EXPORT') {
      return [diagnostic];
    }
    if (setting === 'off') return [];
    return [setting === 'error' ? { ...diagnostic, level: 'error' } : diagnostic];
  });
}
