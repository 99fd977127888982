import type { Binding, NodePath } from '@babel/traverse';
import { getBindingIdentifiers, type Identifier, type Node } from '@babel/types';

export function bindingOf(place: NodePath, name: string): Binding | undefined {
  // A declaration's name is outside the function that it heads, whose parameters may repeat it.
  const isHeading = place.key === 'id' && place.parentPath?.isFunctionDeclaration();
  return (isHeading ? place.scope.parent : place.scope).getBinding(name);
}

/** Whether the file never changes a variable. Babel's own `constant` is false for any import. */
export function isConstant({ constantViolations }: Binding): boolean {
  return constantViolations.length === 0;
}

/** The variables that a pattern or a declaration names. */
export function namesIn(pattern: Node): Identifier[] {
  if (pattern.type === 'Identifier') return [pattern];
  return Object.values(getBindingIdentifiers(pattern, false, true));
}
