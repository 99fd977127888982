import { hasOwn, type Key } from '@keytree/core';
import { isContainer, type Container } from './read-key';

/** Whether a node has a key that `readKey` can see, even if it holds `undefined`. */
export function hasKey(node: unknown, key: Key): node is Container {
  if (!isContainer(node)) return false;
  // This comes first because reactive libraries track `in`, and do not track `hasOwnProperty`.
  const isThere = (!Array.isArray(node) || mayBeInArray(node, key)) && key in node;
  if (hasOwn(node, key)) return true;
  return isThere && key !== '__proto__' && typeof node[key] !== 'function';
}

/** Whether a node has a key of its own, which is what can be removed. */
export function hasOwnKey(node: unknown, key: Key): node is Container {
  return hasKey(node, key) && hasOwn(node, key);
}

/** A MobX array tracks its length and not `in`, to which some versions always say yes. */
function mayBeInArray(list: unknown[], key: Key): boolean {
  return +key < list.length || key in Object(Object.getPrototypeOf(list));
}
