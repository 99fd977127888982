/**
 * A file to compile: JavaScript, with or without JSX, as a script or an ES module.
 *
 * @example
 * ```ts
 * import type { Source } from '@keytree/closure';
 *
 * const source: Source = { path: 'src/hello.jsx', code: 'console.log(<p>Hello</p>);' };
 * source.path; // => 'src/hello.jsx'
 * ```
 */
export interface Source {
  /** Names the file in diagnostics and source maps. Its imports are resolved from here. */
  readonly path: string;
  readonly code: string;
}

/**
 * An error or a warning, at its place in the user's source.
 *
 * @example
 * ```ts
 * import { transform, type Diagnostic } from '@keytree/closure';
 *
 * const found: Diagnostic[] = transform([{ path: 'a.js', code: 'let = ;' }]).diagnostics;
 * found.map(({ key, line }) => [key, line]); // => [['KEYTREE_SYNTAX_ERROR', 1]]
 * ```
 */
export interface Diagnostic {
  /** The path of the source, or `''` for a diagnostic about the whole program. */
  file: string;
  /** Counts from 1. It is 0 for a diagnostic about a whole file. */
  line: number;
  /** Counts from 1, in UTF-16 code units. It is 0 when `line` is. */
  column: number;
  level: 'error' | 'warning';
  /** `JSC_…` from the compiler, `KEYTREE_…` from the pre-pass. Unlike the message, it is stable. */
  key: string;
  message: string;
}

/**
 * The options of `transform`, which set what it does with imports, property names, `NODE_ENV` and
 * `propTypes`.
 *
 * @example
 * ```ts
 * import { transform, type TransformOptions } from '@keytree/closure';
 *
 * const options: TransformOptions = { keepPropTypes: true };
 * transform([{ path: 'a.js', code: '' }], options).diagnostics; // => []
 * ```
 */
export interface TransformOptions {
  /**
   * The external modules: package names, which cover their subpaths, and file paths. `*`
   * stands for any text, as in `'*.css'`. React's own packages are always external.
   */
  readonly external?: readonly string[] | undefined;
  /** The globals that another script or your bundler defines, as a `global` comment lists them. */
  readonly globals?: readonly string[] | undefined;
  /** Whether every property keeps its name. Dead code is still removed. Default: `false`. */
  readonly keepProperties?: boolean | undefined;
  /**
   * What replaces `process.env.NODE_ENV`. Default: `'production'`, unless the program's externs
   * declare `process`, in which case it is read at run time.
   */
  readonly nodeEnv?: string | undefined;
  /** Whether `propTypes` become types, and props are checked against them. Default: `true`. */
  readonly propTypesTypeChecking?: boolean | undefined;
  /** Whether all `propTypes` stay in the output, as if tagged `@struct`. Default: `false`. */
  readonly keepPropTypes?: boolean | undefined;
}

/**
 * The result of `transform`: all that a build needs in order to run the compiler itself.
 *
 * @example
 * ```ts
 * import { transform, type TransformResult } from '@keytree/closure';
 *
 * const result: TransformResult = transform([{ path: 'a.js', code: 'console.log(1);' }]);
 * result.outputWrapper; // => '%output%'
 * ```
 */
export interface TransformResult {
  /**
   * The compiler's inputs, externs included, in the order to pass them. Empty after an error.
   * Each `path` is relative and safe to write to. `map` is a source map as JSON, or `null` for a
   * generated file.
   */
  sources: { path: string; code: string; map: string | null }[];
  /** The compiler flags that these inputs were written for. */
  flags: string[];
  /**
   * The value for `--output_wrapper`, which adds the imports of external modules and the entries'
   * exports.
   */
  outputWrapper: string;
  diagnostics: Diagnostic[];
}

/**
 * The options of `compile`: the files to compile, and how to compile them.
 *
 * @example
 * ```ts
 * import type { CompileOptions } from '@keytree/closure';
 *
 * const options: CompileOptions = {
 *   sources: [{ path: 'a.js', code: 'console.log(1);' }],
 *   flags: ['--jscomp_error=checkTypes'],
 * };
 * options.sources.length; // => 1
 * ```
 */
export interface CompileOptions extends TransformOptions {
  /** The files to compile. A file that they import and that is not listed is read from disk. */
  readonly sources: readonly Source[];
  /** Whether to stop after the checks, with no output. Default: `false`. */
  readonly checksOnly?: boolean | undefined;
  /** More arguments for the compiler, one to an item. They pass through no shell. */
  readonly flags?: readonly string[] | undefined;
}

/**
 * The result of `compile`: the compiled code, its source map and the diagnostics.
 *
 * @example
 * ```ts
 * import { compile, type CompileResult } from '@keytree/closure';
 *
 * const result: CompileResult = await compile({ sources: [{ path: 'a.js', code: 'let = ;' }] });
 * result.code; // => null
 * ```
 */
export interface CompileResult {
  /** `null` after an error, and with `checksOnly`. */
  code: string | null;
  /** A source map, as JSON, from `code` to the user's files. `null` when `code` is. */
  map: string | null;
  diagnostics: Diagnostic[];
}
