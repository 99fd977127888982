import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { childOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { contains, isMember } from '../program/syntax';

/**
 * For `a.b ||= c`, the compiler declares a variable before the statement, and crashes if a label is
 * there. In a function of its own, the assignment has another statement.
 */
export function shieldLabels({ files }: Model): void {
  for (const path of nodesOf(files, 'AssignmentExpression')) {
    const { node } = path;
    if (!/^(\|\||&&|\?\?)=$/.test(node.operator) || !isMember(node.left)) continue;
    if (!path.getStatementParent()?.isLabeledStatement() || contains(node, /^(Await|Yield)/))
      continue;
    fileOf(path).editor.wrap(rangeOf(node), 'React$opaque(() => ', ')()');
  }
}

/** The compiler crashes on a labelled block of which only a `break` is left, so more must be left. */
export function fillLabelledBlocks({ files }: Model): void {
  for (const path of nodesOf(files, 'LabeledStatement')) {
    const body = childOf(path, 'body');
    if (body.isLoop() || body.isLabeledStatement() || body.isDeclaration()) continue;
    fileOf(path).editor.wrap(rangeOf(body.node), '{ React$use(0); ', ' }');
  }
}
