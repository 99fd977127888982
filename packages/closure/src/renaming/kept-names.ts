import { lineageOf, type Component } from '../model/component';
import type { Element } from '../model/elements';
import type { Model } from '../model/model';
import { entriesIn, namesOf, withSpreads } from '../model/objects';
import { holdersOf, usesOf } from '../model/uses';
import { nodesOf } from '../program/source-file';
import { keyOf, literalValue } from '../program/syntax';
import { isIdentifierName } from '../program/type-syntax';
import { domNames } from './dom-names';
import { forwards } from '../checks/element-props';
import { namedByKeytreeCalls } from './keytree-calls';
import { keysReadFrom, parametersFor } from '../checks/shape-types';

/**
 * The property names that must not be renamed, because something outside the compiled code spells
 * them too: React DOM, a string, or a key that keytree derives at run time. They go into externs.
 * Quoting them instead would fix one use of a name and break the others.
 */
export function keptNames(model: Model, exported: readonly Component[]): string[] {
  const used = namesInUse(model);
  const dom = domNames();
  const kept = [
    ...[...used].filter((name) => dom.has(name)),
    ...model.elements.flatMap((element) => leavingTheProgram(model, element)),
    ...model.components.filter(forwards).flatMap(({ defaults }) => [...(defaults?.keys() ?? [])]),
    // Props that an exported component hands on may be meant for any other.
    ...(exported.some(forwards) ? model.components : []).flatMap(propNames),
    ...exported.flatMap(lineageOf).flatMap(propNames),
    ...stringRefs(model),
    ...alsoSpeltAsStrings(model),
    ...namedByKeytreeCalls(model, used),
  ];
  return [...new Set(kept)].filter(isIdentifierName).sort();
}

function namesInUse({ files, elements }: Model): Set<string> {
  const paths = nodesOf(
    files,
    'ObjectProperty',
    'ObjectMethod',
    'MemberExpression',
    'OptionalMemberExpression',
  );
  const attributes = elements.flatMap(({ props }) => props.map(({ name }) => name));
  return new Set(
    [...paths.map(({ node }) => keyOf(node)), ...attributes].filter((name) => name !== undefined),
  );
}

/** The props, and style keys, of an element whose reader may be React DOM or some other outsider. */
function leavingTheProgram(model: Model, { target, props, propsObject }: Element): string[] {
  if (target && !forwards(target.component)) return [];
  const entries = [
    ...withSpreads(model, props),
    ...(propsObject ? entriesIn(model, propsObject) : []),
  ];
  const styles = entries.filter(({ name }) => name === 'style');
  return namesOf([...entries, ...styles.flatMap(({ value }) => entriesIn(model, value))]);
}

function propNames(component: Component): string[] {
  const { props, propUses, defaults } = component;
  const uses = [...propUses.keys, ...keysReadFrom(parametersFor(component, 'props'))];
  const read = uses.map(({ name }) => name);
  return [...read, ...(props?.fields.keys() ?? []), ...(defaults?.keys() ?? [])];
}

/** `ref="input"` is read as `this.refs.input`. */
function stringRefs({ elements }: Model): string[] {
  const refs = elements.flatMap(({ props }) => props.filter(({ name }) => name === 'ref'));
  return refs.map(({ value }) => literalValue(value)).filter((name) => typeof name === 'string');
}

/** Covers `this.props['size']` and `setState({ [event.target.name]: value })`. */
function alsoSpeltAsStrings({ files, elements, components }: Model): string[] {
  const ownFiles = files.filter(({ isDependency }) => !isDependency);
  const strings = new Set(nodesOf(ownFiles, 'StringLiteral', 'TemplateLiteral').map(literalValue));
  const read = components.flatMap(({ self }) =>
    ['state', 'context', 'refs'].flatMap((holder) => usesOf(holdersOf(self, holder)).keys),
  );
  const names = [
    ...elements.flatMap(({ props }) => namesOf(props)),
    ...components.flatMap(propNames),
    ...read.map(({ name }) => name),
  ];
  return names.filter((name) => strings.has(name));
}
