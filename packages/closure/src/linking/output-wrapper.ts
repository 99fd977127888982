import { relative, sep } from 'node:path';
import type { Library } from '../program/libraries';

/** An external module that the output imports. */
export interface Import {
  readonly library: Library;
  /** The global of the externs that holds each export, or `NAMESPACE` or `LOADER`. */
  readonly globals: ReadonlyMap<string, string>;
  /** Whether the module is loaded for its effects, even if nothing of it is used. */
  readonly hasEffects: boolean;
  /** As in ` with { type: 'json' }`, or empty. */
  readonly attributes: string;
}

/** Stands for `* as name`, among the names of exports. */
export const NAMESPACE = 'keytree$namespace';
/** Stands for a function that calls `import()`, among the names of exports. */
export const LOADER = 'keytree$loader';

/** What the output takes from other modules, and what it gives them. */
export interface Boundary {
  readonly imports: readonly Import[];
  readonly exports: readonly string[];
  /** The keys that the program reads from `import.meta`. */
  readonly metaKeys: readonly string[];
  /** Such as `use client`. */
  readonly directives: readonly string[];
}

/** The global of the externs that holds a key of `import.meta`. */
export function metaGlobal(key: string): string {
  return `keytree$${key}`;
}

/**
 * The code around the compiler's output: one line before it, so that its map only moves down.
 * Imports of files lead from `directory`, and a global that is not used is not imported.
 */
export function wrapperFor(
  { imports, exports, metaKeys, directives }: Boundary,
  directory: string,
  isUsed: (global: string) => boolean = () => true,
): [string, string] {
  const header = [
    ...directives.map((text) => `"${text}";`),
    ...imports.map((it) => statementsFor(it, directory, isUsed)),
    ...metaKeys
      .filter((key) => isUsed(metaGlobal(key)))
      .map((key) => `const ${metaGlobal(key)}=import.meta.${key};`),
  ].join('');
  if (exports.length === 0) return [header === '' ? '' : `${header}\n`, ''];
  const locals = exports.map((_, index) => `keytree$${index}`);
  const list = exports.map((name, index) => `${locals[index]} as ${name}`);
  return [
    `${header}const keytree$exports=[];\n`,
    `\nconst[${locals.join()}]=keytree$exports;export{${list.join()}};`,
  ];
}

function statementsFor(
  { library, globals, hasEffects, attributes }: Import,
  directory: string,
  isUsed: (global: string) => boolean,
): string {
  const specifier = JSON.stringify(specifierFrom(directory, library));
  const used = [...globals].filter(([, global]) => isUsed(global));
  const statements = used.map(([name, global]) => {
    if (name === LOADER) return `const ${global}=()=>import(${specifier});`;
    const clause =
      name === 'default' ? ` ${global} `
      : name === NAMESPACE ? `*as ${global} `
      : `{${name} as ${global}}`;
    return `import${clause}from${specifier}${attributes};`;
  });
  const needsBareImport = hasEffects && used.every(([name]) => name === LOADER);
  return `${needsBareImport ? `import${specifier}${attributes};` : ''}${statements.join('')}`;
}

function specifierFrom(directory: string, { specifier, location }: Library): string {
  if (location === undefined) return specifier;
  const path = relative(directory, location).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}
