import remapping from '@jridgewell/remapping';
import { wrapperFor } from '../linking/modules';
import type { PrePass } from '../pre-pass';
import type { Output } from './run-compiler';

/** Puts the imports and exports around the compiled code, and maps it back to the user's files. */
export function assembleOutput(
  { src, source_map }: Output,
  { inputs, linkage }: PrePass,
): { code: string; map: string } {
  // With `propTypes` gone, `prop-types` need not even be installed.
  const words = new Set(src.match(/[\w$]+/g));
  const imports = linkage.imports.filter(({ global }) => words.has(global));
  const [header, footer] = wrapperFor({ imports, exports: linkage.exports });

  const origins = new Map(inputs.map(({ path, origin }) => [path, origin]));
  const map = remapping(source_map, (path, context) => {
    if (context.depth > 1) return null;
    const origin = origins.get(path);
    // Generated code, the compiler's own included, maps to nothing.
    if (!origin) return { version: 3, sources: [], names: [], mappings: '' };
    // The user's path stands as it was given, not relative to the compiler's name for the file.
    context.source = '';
    return origin.map;
  });
  const { sources, sourcesContent, names, mappings } = map;
  return {
    code: `${header}${src.trimEnd()}${footer}\n`,
    map: JSON.stringify({
      version: 3,
      sources,
      sourcesContent,
      names,
      mappings: `${header === '' ? '' : ';'}${String(mappings)}`,
    }),
  };
}
