import { isBinary, traverseFast, type Binary, type Node } from '@babel/types';

const OPERATORS = new Set(['+', '&&', '||', '??']);
const LONGEST_CHAIN = 200;

/**
 * Regroups each long chain, such as `a + b + c + …`, as a balanced tree. The parser nests it one
 * level for each operand, and Babel's traversal runs out of stack at about a thousand levels. The
 * text stays as it is, so the compiler still reads the chain as it was written.
 */
export function balanceLongChains(tree: Node): void {
  traverseFast(tree, (node) => {
    if (!isBinary(node) || !OPERATORS.has(node.operator)) return;
    const operands = operandsOf(node);
    if (operands.length <= LONGEST_CHAIN) return;
    const { left, right } = join(operands, node) as Binary;
    Object.assign(node, { left, right });
  });
}

function operandsOf(chain: Binary): Node[] {
  const operands: Node[] = [];
  let rest: Node = chain;
  for (; isBinary(rest) && rest.operator === chain.operator; rest = rest.left) {
    operands.push(rest.right);
  }
  return [rest, ...operands.reverse()];
}

function join(operands: readonly Node[], chain: Binary): Node {
  if (operands.length === 1) return operands[0] as Node;
  const middle = Math.ceil(operands.length / 2);
  const left = join(operands.slice(0, middle), chain);
  const right = join(operands.slice(middle), chain);
  const { type, operator } = chain;
  const loc = { ...left.loc, end: right.loc?.end };
  return { type, operator, left, right, start: left.start, end: right.end, loc } as Binary;
}
