import type { Model } from '../model/model';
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
  return members.map(({ node }) => keyOf(node)).filter((name) => name !== undefined);
}

/** The name of each property that the program gives to some object or element, with repeats. */
export function definedProperties({ files, elements, resolver }: Model): (string | undefined)[] {
  const members = nodesOf(files, 'ObjectProperty', 'ObjectMethod', 'ClassProperty', 'ClassMethod');
  return [
    ...members.filter((it) => it.parent.type !== 'ObjectPattern').map(({ node }) => keyOf(node)),
    ...nodesOf(files, 'AssignmentExpression').map(({ node }) => keyOf(node.left)),
    ...elements.flatMap(({ props }) => props.map(({ name }) => name)),
    ...files.flatMap((file) => resolver.exportsOf(file)),
  ];
}
