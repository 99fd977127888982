import type { Diagnostic } from './types';

/** Where a diagnostic points. */
export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

const LEVELS = {
  KEYTREE_SYNTAX_ERROR: 'error',
  KEYTREE_UNREADABLE_FILE: 'error',
  KEYTREE_UNRESOLVED_IMPORT: 'error',
  KEYTREE_UNSUPPORTED: 'error',
  KEYTREE_CANNOT_FOLLOW: 'error',
  KEYTREE_COMMAND_FAILED: 'error',
  KEYTREE_UNKNOWN_PROP: 'warning',
  KEYTREE_MISSING_PROP: 'warning',
  KEYTREE_INVALID_PROP_VALUE: 'warning',
  KEYTREE_UNKNOWN_STATE_KEY: 'warning',
  KEYTREE_UNKNOWN_CONTEXT_KEY: 'warning',
  KEYTREE_MISSING_ABSTRACT_METHOD: 'warning',
  KEYTREE_PURE_RENDER_OVERRIDE: 'warning',
  KEYTREE_DUPLICATE_EXPORT: 'warning',
  // The pre-pass makes these checks in place of the compiler, for code that it removes.
  JSC_INEXISTENT_PROPERTY: 'warning',
  JSC_TYPE_MISMATCH: 'warning',
  JSC_WRONG_ARGUMENT_COUNT: 'warning',
} as const;

export type Key = keyof typeof LEVELS;

export function diagnostic(place: Place, key: Key, message: string): Diagnostic {
  return { ...place, level: LEVELS[key], key, message };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ level }) => level === 'error');
}

/** Orders diagnostics by file and position, and drops exact repeats. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((item) => [JSON.stringify(item), item]));
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
}

/** Stops the reading of a file, with the diagnostic that says why. */
export class DiagnosticError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(place: Place, key: Key, message: string) {
    super(message);
    this.diagnostic = diagnostic(place, key, message);
  }
}

/** The sentence to add to an error that `--external` would avoid, if there is a name to give it. */
export function externalAdvice(name: string | undefined): string {
  return name === undefined ? '' : ` To make it an external module, add --external ${name}.`;
}

/** The sentence to add to an error about TypeScript, CommonJS or a path alias. */
export const ROLLUP_ADVICE =
  ' To compile it, bundle the program with Rollup first: see docs/closure-rollup.md in the keytree repository.';
