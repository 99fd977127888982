import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import { childOf, childrenOf } from './paths';
import type { Program } from './program';
import { nodesOf } from './source-file';
import { entriesOf, keyOf, literalValue } from './syntax';

/** A getter or a setter that the program defines. */
export interface Accessor {
  readonly kind: 'get' | 'set';
  /** `undefined` if the name is computed. */
  readonly name: string | undefined;
  /** The class, the literal or the expression for the object that has the property. */
  readonly holder: Node;
  /** The function, if it is known. */
  readonly definition: NodePath | undefined;
}

export function accessorsOf(program: Program): Accessor[] {
  const { files, resolver } = program;
  const methods = nodesOf(files, 'ClassMethod', 'ClassPrivateMethod', 'ObjectMethod');
  const written = methods.flatMap((definition): Accessor[] => {
    const { node, parent, parentPath } = definition;
    if (node.kind !== 'get' && node.kind !== 'set') return [];
    const holder = parent.type === 'ClassBody' ? parentPath.parent : parent;
    return [{ kind: node.kind, name: propertyNameOf(node), holder, definition }];
  });
  const defined = nodesOf(files, 'CallExpression').flatMap((call) =>
    descriptorsIn(call, program).flatMap(({ name, value }) =>
      (entriesOf(resolver.definitionOf(value)) ?? []).flatMap((entry): Accessor[] => {
        if (entry.name !== 'get' && entry.name !== 'set') return [];
        const holder = childOf(call, 'arguments.0').node;
        return [{ kind: entry.name, name, holder, definition: resolver.definitionOf(entry.value) }];
      }),
    ),
  );
  return [...written, ...defined];
}

function descriptorsIn(
  call: NodePath,
  { resolver }: Program,
): { name: string | undefined; value: NodePath }[] {
  const callee = resolver.calleeName(call) ?? '';
  if (!/^(Object|Reflect)\.(create|definePropert(y|ies))$/.test(callee)) return [];
  const [, second, third] = childrenOf(call, 'arguments');
  if (!second) return [];
  if (!third) return entriesOf(resolver.definitionOf(second)) ?? [];
  return [{ name: literalValue(second)?.toString(), value: third }];
}

/** Like `keyOf`, but a private member has a name too. */
export function propertyNameOf(node: Node): string | undefined {
  const key =
    'key' in node ? node.key
    : 'property' in node ? node.property
    : undefined;
  return key?.type === 'PrivateName' ? `#${key.id.name}` : keyOf(node);
}
