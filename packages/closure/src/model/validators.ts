import type { NodePath } from '@babel/traverse';
import { declaredType, docOf } from '../program/jsdoc';
import { childOf, childrenOf } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { fileOf } from '../program/source-file';
import { dottedName, entriesOf, keyOf, literalValue, unwrap, type Entry } from '../program/syntax';
import { recordOf, unionOf } from '../program/type-syntax';
import type { Field, Shape } from './component';

type Validator = Pick<Field, 'type' | 'isRequired' | 'itemType' | 'choices'>;

const UNKNOWN: Validator = { type: '?', isRequired: false };
const PREFIX = 'React.PropTypes.';
const SIMPLE_TYPES = new Map([
  ['array', '!Array<?>'],
  ['bigint', 'bigint'],
  ['bool', 'boolean'],
  ['element', '!ReactElement<?>'],
  ['func', '!Function'],
  ['node', 'ReactChild'],
  ['number', 'number'],
  ['object', '!Object'],
  ['string', 'string'],
  ['symbol', 'symbol'],
]);

/**
 * Turns an object of `PropTypes` validators into types that are good in the file of `user`.
 * A validator that cannot be followed becomes `?`, which accepts anything.
 */
export function readValidators(validators: NodePath, user: NodePath, resolver: Resolver): Shape {
  const following = new Set<NodePath>();

  /** Stops at a validator that contains itself. */
  function guarded<TResult>(path: NodePath, fallback: TResult, read: () => TResult): TResult {
    if (following.has(path)) return fallback;
    following.add(path);
    const result = read();
    following.delete(path);
    return result;
  }

  function canName(path: NodePath): boolean {
    return fileOf(path) === fileOf(user) || !fileOf(path).isModule;
  }

  function readShape(path: NodePath | undefined): Shape {
    const object = path && (resolver.definitionOf(path) ?? specKey(path, resolver));
    const entries = entriesOf(object);
    const unknown: Shape = { fields: new Map(), isOpen: true };
    if (!object || !entries) return unknown;
    return guarded(object, unknown, () => {
      const shapes = entries.map((entry): Shape => {
        if (entry.name === undefined) return entry.isSpread ? readShape(entry.value) : unknown;
        return { fields: new Map([[entry.name, readField(entry.name, entry)]]), isOpen: false };
      });
      return mergeShapes(shapes);
    });
  }

  function readField(name: string, { path, value }: Entry): Field {
    const validator = read(value);
    const override = declaredType(docOf(path.node));
    const { isRequired } = validator;
    if (override === undefined) {
      return { ...validator, name, path, emptyTypes: isRequired ? [] : ['null', 'undefined'] };
    }
    const type = canName(path) ? unionOf([override]) : '?';
    const emptyTypes = isRequired ? [] : ['undefined'];
    return { name, path, type, isRequired, emptyTypes, isOverridden: true };
  }

  function read(expression: NodePath | undefined): Validator {
    if (!expression) return UNKNOWN;
    const path = unwrap(expression);
    return guarded(path, UNKNOWN, () => {
      if (path.node.type === 'MemberExpression' && keyOf(path.node) === 'isRequired') {
        return { ...read(childOf(path, 'object')), isRequired: true };
      }
      const name = resolver.externalName(path);
      if (name?.startsWith(PREFIX)) return readSimple(name.slice(PREFIX.length));
      const call = resolver.definitionOf(path);
      const callee = call && resolver.calleeName(call);
      if (call && callee?.startsWith(PREFIX)) {
        const [argument] = childrenOf(call, 'arguments');
        return { ...UNKNOWN, ...readCall(callee.slice(PREFIX.length), argument) };
      }
      return read(resolver.initializerOf(path));
    });
  }

  function readSimple(name: string): Validator {
    const [base = '', suffix] = name.split('.');
    const type = SIMPLE_TYPES.get(base) ?? '?';
    const itemType = base === 'node' ? 'ReactNode' : undefined;
    return { type, itemType, isRequired: suffix === 'isRequired' };
  }

  function readCall(name: string, argument: NodePath | undefined): Partial<Validator> {
    switch (name) {
      case 'arrayOf':
      case 'objectOf': {
        const itemType = read(argument).type.replace(/^ReactChild$/, 'ReactNode');
        const type = name === 'arrayOf' ? `!Array<${itemType}>` : `!Object<?, ${itemType}>`;
        return { type, itemType };
      }
      case 'shape':
      case 'exact': {
        const { fields, isOpen } = readShape(argument);
        const types = [...fields.values()].map((it) => [it.name, withEmptyTypes(it)] as const);
        return { type: isOpen ? '?' : recordOf(types) };
      }
      case 'oneOfType':
        return { type: unionOf(itemsOf(argument).map((item) => read(item).type)) };
      case 'oneOf': {
        const choices = itemsOf(argument).map(literalValue);
        if (choices.length === 0 || choices.includes(undefined)) return {};
        return { type: unionOf(choices.map((it) => (it === null ? 'null' : typeof it))), choices };
      }
      case 'instanceOf': {
        const isNamed = argument && (canName(argument) || resolver.externalName(argument));
        const className = isNamed ? dottedName(argument.node) : undefined;
        return className ? { type: `!${className}` } : {};
      }
      default:
        return {};
    }
  }

  function itemsOf(list: NodePath | undefined): NodePath[] {
    const array = list && resolver.definitionOf(list);
    const items = array?.node.type === 'ArrayExpression' ? childrenOf(array, 'elements') : [];
    return items;
  }

  return readShape(validators);
}

/** The `propTypes` in `Other.propTypes`, where `Other` has them in its call to `createClass`. */
function specKey(path: NodePath, resolver: Resolver): NodePath | undefined {
  const isAccess = path.node.type === 'MemberExpression';
  const owner = isAccess ? resolver.definitionOf(childOf(path, 'object')) : undefined;
  if (!owner || resolver.calleeName(owner) !== 'React.createClass') return undefined;
  const entries = entriesOf(childrenOf(owner, 'arguments')[0]);
  return entries?.find(({ name }) => name === keyOf(path.node))?.value;
}

export function mergeShapes(shapes: readonly Shape[]): Shape {
  return {
    fields: new Map(shapes.flatMap(({ fields }) => [...fields])),
    isOpen: shapes.some(({ isOpen }) => isOpen),
  };
}

export function withEmptyTypes({ type, emptyTypes }: Field): string {
  return unionOf([type, ...emptyTypes]);
}
