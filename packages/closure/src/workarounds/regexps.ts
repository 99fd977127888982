import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { fileOf, nodesOf } from '../program/source-file';

/** Writes each pattern with the `v` flag, which the compiler cannot read, as a call. */
export function lowerUnicodeSets({ files }: Model): void {
  for (const path of nodesOf(files, 'RegExpLiteral')) {
    const { pattern, flags } = path.node;
    if (!flags.includes('v')) continue;
    const call = `new RegExp(${JSON.stringify(pattern)}, React$use('${flags}'))`;
    fileOf(path).editor.replace(rangeOf(path.node), call);
  }
}
