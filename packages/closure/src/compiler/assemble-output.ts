import remapping from '@jridgewell/remapping';
import { wrapperFor } from '../linking/output-wrapper';
import type { PrePass } from '../pre-pass';
import type { Output } from './run-compiler';

/** Puts the imports and exports around the compiled code, and maps it back to the user's files. */
export function assembleOutput(
  { src, source_map }: Output,
  { inputs, boundary, directory }: PrePass,
  mapLocation: (path: string) => string,
): { code: string; map: string } {
  const words = new Set(src.match(/[\w$]+/g));
  const [header, footer] = wrapperFor(boundary, directory, (global) => words.has(global));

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
      sources: sources.map((path) => path && mapLocation(path)),
      sourcesContent,
      names,
      mappings: `${header === '' ? '' : ';'}${String(mappings)}`,
    }),
  };
}
