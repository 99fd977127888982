import { createDeepEnumInterface, getDeepKeyValues } from '@keytree/access';
import { matrix } from '@keytree/matrix';
import { deepKeyMirror } from '@keytree/mirror';
import { generateTree, range, withLeaves } from '../data';

/** Each sets up its input for a tree of these widths, and returns the call to measure. */
export const subjects: Record<string, (widths: number[]) => () => unknown> = {
  deepKeyMirror(widths) {
    const tree: object = withLeaves(generateTree(widths), () => null);
    return () => deepKeyMirror(tree);
  },
  createDeepEnumInterface(widths) {
    const tree: object = generateTree(widths);
    return () => createDeepEnumInterface(tree);
  },
  matrix(widths) {
    const axes = widths.map((width, axis) =>
      range(width).map((index) => `axis${axis}item${index}`),
    );
    return () => matrix(axes);
  },
  getDeepKeyValues(widths) {
    const tree: object = generateTree(widths);
    return () => getDeepKeyValues(tree);
  },
};
