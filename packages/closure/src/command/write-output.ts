import { existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative, sep } from 'node:path';
import process from 'node:process';
import { realPath } from '../program/read-file';

/** Writes the code and its map. Each appears whole, and only once both have been written. */
export function writeOutput(
  out: string,
  code: string,
  map: string,
  inputs: readonly string[],
): void {
  const { sources, ...rest } = JSON.parse(map) as { sources: string[] };
  const directory = dirname(realPath(out));
  // A source that is not among the inputs has been given its place by a location mapping.
  const urls = sources.map((it) =>
    inputs.includes(it) ? toUrl(relative(directory, realPath(it))) : it,
  );
  const files = [
    [realPath(`${out}.map`), JSON.stringify({ ...rest, file: basename(out), sources: urls })],
    [realPath(out), `${code}//# sourceMappingURL=${toUrl(basename(out))}.map\n`],
  ] as const;
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;

  const protectedPaths = new Set(inputs.map(realPath));
  for (const [path] of files) {
    if (protectedPaths.has(path)) throw new Error(`Cannot write ${out}: it is one of the sources.`);
    if (existsSync(path) && !statSync(path).isFile()) {
      throw new Error(
        `Cannot write ${relative('', path)}: it is there already, and is not a file.`,
      );
    }
  }
  const drafts: string[] = [];
  try {
    mkdirSync(directory, { recursive: true });
    for (const [path, text] of files) {
      drafts.push(draftOf(path));
      writeFileSync(draftOf(path), text);
    }
    for (const [path] of files) renameSync(draftOf(path), path);
  } catch (cause) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw new Error(`Cannot write ${out}: ${(cause as Error).message}.`, { cause });
  }
}

function toUrl(path: string): string {
  // `encodeURIComponent` leaves an apostrophe, at which some readers end the URL.
  return path
    .split(sep)
    .map((part) => encodeURIComponent(part).replaceAll("'", '%27'))
    .join('/');
}
