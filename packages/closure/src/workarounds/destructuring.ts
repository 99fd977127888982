import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { isOneOf } from '../program/paths';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf } from '../program/source-file';
import { contains, dottedName } from '../program/syntax';

/**
 * The compiler drops the unused end of an array pattern, and so takes fewer items from an iterator.
 * A rest element would take too many, so the last item is given a name, and that name a use.
 */
export function keepIterations({ files }: Model): void {
  for (const path of nodesOf(files, 'VariableDeclarator')) {
    const { id, init } = path.node;
    const isInBlock = isOneOf(
      path.parentPath.parentPath,
      'BlockStatement',
      'Program',
      'SwitchCase',
      'StaticBlock',
    );
    if (id.type !== 'ArrayPattern' || id.elements.length === 0 || !init || !isInBlock) continue;
    // A hook, such as `useState`, returns an array.
    const isHook =
      init.type === 'CallExpression' && /\buse[A-Z]\w*$/.test(dottedName(init.callee) ?? '');
    if (isHook || init.type === 'ArrayExpression') continue;

    const { code, editor } = fileOf(path);
    const last = id.elements.at(-1);
    const name = last ? namesIn(last).at(-1)?.name : `keytree$hole${id.start}`;
    const comma = code.lastIndexOf(',', rangeOf(id).end - 1);
    if (!last) editor.replace({ start: comma, end: comma + 1 }, ` ${name}`);
    if (name) editor.addStatement(path.parent, `React$use(${name});`);
  }
}

/**
 * In `[box.item] = next()`, the compiler may put the value of `box` in its place, as if the pattern
 * ran before the right side. It moves no code past a call that has an effect.
 */
export function keepAssignmentOrder({ files }: Model): void {
  for (const path of nodesOf(files, 'AssignmentExpression')) {
    const { left } = path.node;
    if (!left.type.endsWith('Pattern') || !contains(left, /^(MemberExpression|AssignmentPattern)$/))
      continue;
    fileOf(path).editor.wrap(rangeOf(path.node), 'React$typed((React$use(0), ', '))');
  }
}

/**
 * In `[size = (last = 0)] = list`, the compiler takes `last` to be always set, and removes what set
 * it before. It leaves a variable alone that an inner function sets.
 */
export function keepDefaultsConditional({ files }: Model): void {
  for (const path of nodesOf(files, 'AssignmentPattern')) {
    const { right } = path.node;
    if (!contains(right, /^Assignment/) || contains(right, /^(Await|Yield)/)) continue;
    fileOf(path).editor.wrap(rangeOf(right), 'React$opaque(() => (', '))()');
  }
}
