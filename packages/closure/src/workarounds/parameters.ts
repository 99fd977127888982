import type { Model } from '../model/model';
import { childrenOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { docTargetOf, FUNCTION_TYPES } from '../program/syntax';

/**
 * The compiler may move an argument from the only call of a function into its body. There it runs
 * after the defaults and patterns of the parameters, or only once a generator is advanced, and an
 * async function turns its exception into a rejection. It leaves a `@noinline` function alone.
 */
export function keepArgumentOrder({ files }: Model): void {
  for (const path of nodesOf(files, ...FUNCTION_TYPES, 'ObjectMethod', 'ClassMethod')) {
    const runsCode = childrenOf(path, 'params').some((it) =>
      it.isAssignmentPattern() ?
        it.node.left.type !== 'Identifier' || !it.scope.isPure(it.node.right, true)
      : it.isPattern(),
    );
    const pauses = path.node.generator || path.node.async;
    // An anonymous function has no calls that the compiler could find.
    const target = docTargetOf(path);
    if ((runsCode || pauses) && (target !== path.node || !path.isExpression())) {
      fileOf(path).editor.annotate(target, '@noinline');
    }
  }
}
