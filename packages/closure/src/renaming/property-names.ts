import { nodesOf, type SourceFile } from '../program/source-file';
import { keyOf } from '../program/syntax';

/** The name of each property that some files define, read or write, with repeats. */
export function propertyNamesIn(files: readonly SourceFile[]): string[] {
  const members = nodesOf(
    files,
    'ObjectProperty',
    'ObjectMethod',
    'ClassProperty',
    'ClassMethod',
    'MemberExpression',
    'OptionalMemberExpression',
    'JSXMemberExpression',
  );
  return members.flatMap(({ node }) => keyOf(node) ?? []);
}
