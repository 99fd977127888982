import type { Key } from '@keytree/core';
import type { Container } from '../base/read-key';

/** Removes some distinct own keys in place, and runs no method of the node. An array closes the gaps. */
export function removeKeys(node: Container, keys: readonly Key[]): void {
  if (!Array.isArray(node)) {
    for (const key of keys) Reflect.deleteProperty(node, key);
    return;
  }
  const gaps = keys.map(Number).sort((left, right) => left - right);
  // Each run of items between two gaps moves once, so many gaps cost no more than one.
  gaps.forEach((gap, closed) =>
    Array.prototype.copyWithin.call(node, gap - closed, gap + 1, gaps[closed + 1]),
  );
  node.length -= gaps.length;
}
