import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { noted } from '../program/notes';
import { findChild, isOneOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { dottedName, isMember } from '../program/syntax';

/**
 * If only one place outside any function sets a global or its property, the compiler takes that for
 * a constant, even in a loop, and reads it again in place of a copy. So it gets a second such place.
 */
export function keepLoopsSetting({ files, notes }: Model): void {
  for (const path of nodesOf(files, 'VariableDeclarator', 'AssignmentExpression')) {
    const isInner = path.findParent((it) => it.isFunction() || isOneOf(it, 'ClassBody'));
    const name = !isInner && path.findParent((it) => it.isLoop()) && globalSetBy(path);
    if (!name) continue;
    const statement = path.find(({ parent }) => parent.type === 'Program') as NodePath;
    const neverRuns = `if (React$use(0)) ${name} = /** @type {?} */ (0);`;
    fileOf(path).editor.addStatement(statement.node, noted(notes, path, neverRuns));
  }
}

/** The `row` of `var row = …`, if nothing else sets it, or the `state.row` of `state.row = …`. */
function globalSetBy(path: NodePath): string | undefined {
  const target = findChild(path, 'left') ?? (findChild(path, 'init') && findChild(path, 'id'));
  const name = target && dottedName(target.node);
  if (!name) return undefined;
  const binding = path.scope.getBinding(name.replace(/\..*/, ''));
  if (binding && !binding.scope.path.isProgram()) return undefined;
  const isSetOnce = binding?.constantViolations.every(({ node }) => node === path.node);
  return isMember(target.node) || isSetOnce ? name : undefined;
}
