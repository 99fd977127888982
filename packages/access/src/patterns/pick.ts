import { hasDataKeys, hasOwn, setSparse, WILDCARD, type AnyPath, type Key } from '@keytree/core';
import { hasKey } from '../base/has-key';
import { cachedKeys } from '../base/path-cache';
import { isContainer, readKey, type Container } from '../base/read-key';
import { keysMatching, type Pattern } from './pattern';
import type { ValidPatterns } from './pattern-list';
import type { Picked } from './picked';
import { readPatterns } from './read-patterns';

/**
 * `pick(order, ['id', 'lines.*.sku'])` returns a new object that holds only the given paths. Each
 * reads as it did, so array items keep their indexes. An object, an array or a `null` on the way
 * stays, even if nothing below it matches.
 *
 * All type parameters are inferred from the arguments, so never pass them.
 *
 * @param root - The object to pick from. It is not changed.
 * @param patterns - A list of strings such as `'lines.*.sku'`, or of arrays of keys with no wildcard.
 * @returns Plain objects and arrays that lead to the picked values, which are not copied.
 * @throws `RangeError` for more than 500 keys in a pattern, or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { pick } from '@keytree/access';
 *
 * const order = { id: 7, note: 'gift', lines: [{ sku: 'tea', cost: 3 }] };
 * pick(order, ['id', 'lines.*.sku']); // => { id: 7, lines: [{ sku: 'tea' }] }
 * ```
 */
export function pick<TRoot, const TPatterns extends readonly AnyPath[]>(
  root: TRoot,
  patterns: ValidPatterns<TRoot, TPatterns>,
): Picked<TRoot, TPatterns>;
export function pick(root: unknown, written: readonly AnyPath[]): unknown {
  if (isContainer(root) && areKnownKeys(written)) return pickKeys(root, written);
  const patterns = readPatterns('pick', root, written);
  const picking: Picking = { pattern: [], wholeObjects: undefined };
  let picked: unknown;
  for (const pattern of patterns) {
    picking.pattern = pattern;
    picked = addMatches(picking, root, picked, 0);
  }
  return patterns.length > 0 ? picked : shellOf(root);
}

/** The fast route: most calls name top-level keys alone, and the cache can tell without parsing. */
function areKnownKeys(written: readonly AnyPath[]): written is readonly string[] {
  if (!Array.isArray(written)) return false;
  for (const text of written) {
    const keys = cachedKeys(text);
    if (!keys || keys[0] !== text || text === '*') return false;
  }
  return true;
}

/** No key in the cache is `__proto__`, so these can be assigned. */
function pickKeys(root: Container, keys: readonly string[]): unknown {
  let picked: Container | undefined;
  for (const key of keys) {
    if (hasOwn(root, key) || hasKey(root, key)) (picked ??= emptyLike(root))[key] = root[key];
  }
  return picked ?? shellOf(root);
}

interface Picking {
  /** The pattern whose matches are being added. */
  pattern: Pattern;
  /** The objects that were picked whole. They are the caller's, so nothing is added to them. */
  wholeObjects: Set<unknown> | undefined;
}

/** Adds to `kept`, which earlier patterns kept of a node. It gives `undefined` if the node is left out. */
function addMatches(picking: Picking, node: unknown, kept: unknown, depth: number): unknown {
  const step = picking.pattern[depth];
  if (step === undefined) return takeWhole(picking, node);
  if (kept !== undefined && (!isContainer(kept) || picking.wholeObjects?.has(kept))) return kept;

  let picked = kept as Container | undefined;
  if (step === WILDCARD) {
    for (const key of keysMatching(node, step))
      picked = addKey(picking, node as Container, picked, key, depth);
  } else if (isContainer(node) && (hasOwn(node, step) || hasKey(node, step))) {
    // The fast route: most keys are own keys, and need none of the other tests of `hasKey`.
    picked = addKey(picking, node, picked, step, depth);
  }
  return picked ?? shellOf(node);
}

function addKey(
  picking: Picking,
  node: Container,
  kept: Container | undefined,
  key: Key,
  depth: number,
): Container {
  const picked = kept ?? emptyLike(node);
  const value = readKey(node, key);
  if (depth === picking.pattern.length - 1) {
    setSparse(picked, key, takeWhole(picking, value));
  } else {
    const child = addMatches(
      picking,
      value,
      hasOwn(picked, key) ? picked[key] : undefined,
      depth + 1,
    );
    if (child !== undefined) setSparse(picked, key, child);
  }
  return picked;
}

function takeWhole(picking: Picking, value: unknown): unknown {
  if (isContainer(value)) (picking.wholeObjects ??= new Set()).add(value);
  return value;
}

/** What stays of a node on the way when nothing below it matches. */
function shellOf(node: unknown): unknown {
  if (node === null) return null;
  // A date or a function is a leaf, and would mean nothing as `{}`.
  return hasDataKeys(node) ? emptyLike(node) : undefined;
}

function emptyLike(node: object): Container {
  return (Array.isArray(node) ? [] : {}) as Container;
}
