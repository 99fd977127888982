import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { fileOf, nodesOf } from '../program/source-file';

/** The compiler lets a `var` out of its static block, so a block that has one gets a function. */
export function scopeStaticBlocks({ files }: Model): void {
  for (const path of nodesOf(files, 'StaticBlock')) {
    if (!Object.values(path.scope.bindings).some(({ kind }) => kind === 'var')) continue;
    const { start } = rangeOf(path.node);
    const { editor } = fileOf(path);
    editor.replace({ start, end: start + 'static'.length }, 'static { React$opaque(() =>');
    editor.wrap(rangeOf(path.node), '', ')(); }');
  }
}
