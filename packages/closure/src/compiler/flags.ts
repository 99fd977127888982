import { throwInvalid } from '../check-arguments';
import { EXPORTER_PATH, RUNTIME_PATH } from '../linking/generated';
import type { PrePass } from '../pre-pass';
import { PACKAGES } from '../program/load-files';
import { readFile, realPath } from '../program/read-file';
import { SourceFile } from '../program/source-file';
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
  // Documentation tools have tags of their own, such as `@component`.
  '--jscomp_off=nonStandardJsDocs',
  // Even under --jscomp_error: a package was not written for the compiler, nor by the user.
  `--hide_warnings_for=${PACKAGES}`,
];

const OWN_INPUT = 'the inputs are the sources';
const OWN_OUTPUT = 'the code, its map and the diagnostics are in the result';
const ONE_OUTPUT = 'there is one output. Use transform() and run the compiler yourself';

/** The flags that would break the exchange with the compiler, or the output, and why. */
const UNUSABLE = new Map([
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
    throwInvalid('compile', 'flags', 'an array of strings', flags);
  }
  for (const flag of flags) {
    const name = /^--([\w-]+)/.exec(flag)?.[1] ?? '';
    const reason = UNUSABLE.get(name);
    if (reason) throw new TypeError(`compile: the flag --${name} cannot be used: ${reason}.`);
  }
}

/** Gives each flag as `--name=value`, the form that the functions below look for. */
function joined(flags: readonly string[]): string[] {
  const takesValue =
    /^(-O|--(compilation_level|entry_point|externs|jscomp_\w+|source_map_location_mapping))$/;
  return flags.flatMap((flag, index) => {
    if (takesValue.test(flags[index - 1] ?? '')) return [];
    const name = flag === '-O' ? '--compilation_level' : flag;
    return takesValue.test(flag) && index + 1 < flags.length ? `${name}=${flags[index + 1]}` : flag;
  });
}

function valuesOf(flags: readonly string[], name: string): string[] {
  const prefix = `--${name}=`;
  return joined(flags).flatMap((it) => (it.startsWith(prefix) ? it.slice(prefix.length) : []));
}

/** All the flags for one run: the defaults, and the user's in terms of the compiler's inputs. */
export function flagsFor(
  { inputs }: PrePass,
  flags: readonly string[],
  checksOnly: boolean,
): string[] {
  const files = inputs.flatMap(({ origin }) => origin?.file ?? []);
  const level = valuesOf(flags, 'compilation_level').at(-1) ?? '';
  if (/^(WHITESPACE|BUNDLE)/i.test(level) && !checksOnly && files.some((it) => it.isModule)) {
    throw new TypeError(
      `compile: the flag --compilation_level=${level} cannot be used: it does not link modules. Use SIMPLE.`,
    );
  }

  // The compiler knows the entries by other names, and would prune what no entry imports.
  const entries = valuesOf(flags, 'entry_point').map(
    (entry) => files.find(({ path }) => isSameModule(path, entry))?.name ?? entry,
  );
  const exporter = inputs.some(({ path }) => path === EXPORTER_PATH) ? [EXPORTER_PATH] : [];
  const allEntries = entries.length === 0 ? [] : [RUNTIME_PATH, ...entries, ...exporter];
  return [
    ...BASE_FLAGS,
    ...(checksOnly ? ['--checks_only'] : []),
    ...joined(flags).filter((it) => !/^--(entry_point|source_map_location_mapping)=./.test(it)),
    ...allEntries.map((path) => `--entry_point=${path}`),
  ];
}

function isSameModule(path: string, entry: string): boolean {
  return [path, path.replace(/\.\w+$/, '')].some((it) => realPath(it) === realPath(entry));
}

export function withoutErrorFlags(flags: readonly string[]): string[] {
  return flags.map((flag) => flag.replace(/^--jscomp_error=/, '--jscomp_warning='));
}

/** The files that `--externs` names. The compiler reports one that cannot be read. */
export function externsIn(flags: readonly string[]): SourceFile[] {
  return valuesOf(flags, 'externs').flatMap((path) => {
    try {
      return new SourceFile({ path, code: readFile(path) }, path);
    } catch {
      return [];
    }
  });
}

/** Does the work of `--source_map_location_mapping`, since the compiler never sees the user's paths. */
export function locationMapper(flags: readonly string[]): (path: string) => string {
  const mappings = valuesOf(flags, 'source_map_location_mapping').map((mapping) => {
    const [prefix = '', replacement] = mapping.split('|');
    if (replacement !== undefined) return { prefix, replacement };
    return throwInvalid('compile', '--source_map_location_mapping', 'prefix|replacement', mapping);
  });
  return (path) => {
    const mapping = mappings.find(({ prefix }) => path.startsWith(prefix));
    return mapping ? mapping.replacement + path.slice(mapping.prefix.length) : path;
  };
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
