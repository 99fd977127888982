import type { NodePath } from '@babel/traverse';
import type { Identifier, Node } from '@babel/types';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, hasTag } from '../program/jsdoc';
import { noted } from '../program/notes';
import { fileOf, nodesOf } from '../program/source-file';

const NOTHING = '/** @type {?} */ (void 0)';

/**
 * The compiler may merge a variable that has no value yet with another. A loop then no longer resets
 * `let x;`, and `var x;` starts as some parameter. Inlining can move any function's code into a
 * loop, so every local variable gets its first value written out.
 */
export function initializeVariables({ files, notes }: Model): void {
  for (const path of nodesOf(files, 'VariableDeclaration')) {
    const { node, key, scope } = path;
    const isLocal = key !== 'left' && !scope.path.isProgram();
    if (!isLocal || hasTag(docOf(node), 'typedef', 'const')) continue;
    const { editor } = fileOf(path);
    for (const { id, init } of node.declarations) {
      if (id.type !== 'Identifier') continue;
      if (node.kind === 'var') {
        const body = bodyThatMayReadEarly(path, id, !init);
        const reset = `/** @suppress {checkVars} */ ${id.name} = ${NOTHING};`;
        if (body) editor.addFirstInside(body, noted(notes, path, reset));
      } else if (!init) {
        // Without a semicolon, the next line could continue the value.
        const isOpen = id.end === node.end && key !== 'init';
        editor.wrap(rangeOf(id), '', ` = ${NOTHING}${isOpen ? ';' : ''}`);
      }
    }
  }
}

/** The body of the function that a `var` belongs to, if that may read it before it is set. */
function bodyThatMayReadEarly(
  declaration: NodePath,
  id: Identifier,
  isEmpty: boolean,
): Node | undefined {
  const binding = declaration.scope.getBinding(id.name);
  const owner = binding?.scope.path;
  if (binding?.identifier !== id || !owner?.isFunction()) return undefined;
  if (binding.constantViolations.some((it) => it.isFunctionDeclaration())) return undefined;
  const isReadOutside = binding.referencePaths.some(
    ({ node }) =>
      Number(node.start) < Number(id.start) || Number(node.end) > Number(declaration.parent.end),
  );
  return isEmpty || isReadOutside ? owner.node.body : undefined;
}
