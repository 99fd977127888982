import type { NodePath } from '@babel/traverse';
import { childOf, childrenOf } from '../program/paths';
import { bindingOf, isConstant } from '../program/scopes';
import { isMember, keyOf, outermost } from '../program/syntax';

/** What some code does with an object. */
export interface Uses {
  readonly keys: readonly KeyUse[];
  /** Whether the object also goes somewhere as a whole, where any of its keys may be read. */
  readonly escapes: boolean;
}

export interface KeyUse {
  readonly name: string;
  readonly key: NodePath;
  /** The expression, or the pattern, that holds the key's value. */
  readonly value: NodePath;
}

const ESCAPES: Uses = { keys: [], escapes: true };

/** Follows the object in each of these expressions or patterns, through constants. */
export function usesOf(holders: readonly NodePath[]): Uses {
  return combine(holders.map(follow));
}

/** The places that hold the value of one key, such as every `this.props`. */
export function holdersOf({ keys }: Uses, name: string): NodePath[] {
  return keys.filter((use) => use.name === name).map(({ value }) => value);
}

function combine(uses: readonly Uses[]): Uses {
  return { keys: uses.flatMap(({ keys }) => keys), escapes: uses.some(({ escapes }) => escapes) };
}

function follow(holder: NodePath): Uses {
  const { node } = holder;
  if (node.type === 'AssignmentPattern') return follow(childOf(holder, 'left'));
  if (node.type === 'ObjectPattern') {
    return combine(childrenOf(holder, 'properties').map((it) => keyUse(it, 'key', 'value')));
  }
  const binding = node.type === 'Identifier' ? bindingOf(holder, node.name) : undefined;
  if (binding?.identifier === node) {
    return isConstant(binding) ? usesOf(binding.referencePaths) : ESCAPES;
  }
  const { key, parentPath: parent } = outermost(holder);
  if (parent && key === 'object' && isMember(parent.node)) return keyUse(parent, 'property');
  if (parent && key === 'init' && parent.isVariableDeclarator())
    return follow(childOf(parent, 'id'));
  return ESCAPES;
}

function keyUse(path: NodePath, keyField: string, valueField?: string): Uses {
  const name = keyOf(path.node);
  if (name === undefined) return ESCAPES;
  const value = valueField === undefined ? path : childOf(path, valueField);
  return { keys: [{ name, key: childOf(path, keyField), value }], escapes: false };
}
