import { isKey, MAX_DEPTH, MAX_VALUES, overLimit } from '@keytree/core';
import type { Axes } from './types';

/** Throws unless `axes` is a list of lists of keys whose tree is within the limits. */
export function checkAxes(axes: Axes): void {
  if (!Array.isArray(axes)) throw new TypeError('matrix: the axes must be an array.');
  let cells = 1;
  let values = 0;
  for (const [index, axis] of axes.entries()) {
    if (!Array.isArray(axis)) throw new TypeError(`matrix: axis ${index} must be an array.`);
    const position = axis.findIndex((item) => !isKey(item));
    if (position >= 0) {
      throw new TypeError(
        `matrix: axis ${index}, position ${position} must be a string or a number.`,
      );
    }
    // Branches count towards the limit too, since they take memory even if the last axis is short.
    cells *= axis.length;
    values += cells;
    if (values > MAX_VALUES) throw overLimit('matrix', `axis ${index}`, `${MAX_VALUES} values`);
    if (index >= MAX_DEPTH) throw overLimit('matrix', `axis ${index}`, `${MAX_DEPTH} levels`);
  }
}
