import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { noted } from '../program/notes';
import { fileOf, nodesOf } from '../program/source-file';

/**
 * A jump out of `finally` cancels an exception, but the compiler removes one that leads where the
 * block would end anyway. So the jump is made to look conditional, and to skip some code.
 */
export function keepJumpsInFinally({ files, notes }: Model): void {
  for (const jump of nodesOf(files, 'ReturnStatement', 'BreakStatement', 'ContinueStatement')) {
    const block = jump.findParent((it) => it.key === 'finalizer' || it.isFunction());
    if (block?.key !== 'finalizer') continue;
    const skipped = noted(notes, jump, 'React$use(0);');
    fileOf(jump).editor.wrap(rangeOf(jump.node), '{ if (React$use(1)) { ', ` } ${skipped} }`);
  }
}
