import { posix } from 'node:path';

/** The directory of generated files. No user's file is in it, since their names lose their dots. */
export const GENERATED = 'keytree.generated';

export const RUNTIME_PATH = `${GENERATED}/runtime.js`;
export const EXPORTER_PATH = `${GENERATED}/exports.js`;

export interface GeneratedFile {
  readonly path: string;
  readonly code: string;
}

/** The string, with its quotes, by which one of the compiler's inputs imports another. */
export function quotedPath(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(`/${importer}`), `/${target}`);
  return JSON.stringify(path.startsWith('../') ? path : `./${path}`);
}
