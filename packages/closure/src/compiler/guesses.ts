import type { NodePath } from '@babel/traverse';
import { declaredFor, hasWrittenType } from '../checks/declared';
import { isWrittenForCompiler } from '../checks/foreign-docs';
import type { Model } from '../model/model';
import { isInExterns } from '../program/program';
import { fileOf } from '../program/source-file';
import { constructorOf } from '../program/syntax';
import { membersOf } from '../program/type-syntax';
import { NEWER_METHODS } from '../renaming/newer-methods';
import { isReadable } from './known-texts';

// `checks/untyped-code.ts` tells the compiler about the program's own untyped code. No annotation
// reaches the browser's externs, which are stricter than the browser, or the types that the compiler
// infers for expressions. Ordinary JavaScript breaks both all the time, and is right.

/** These never rest on a written type. JSDoc for people also names types without importing them. */
const ALWAYS_GUESSED =
  /^JSC_(BAD_(PRIVATE|PROTECTED|TYPES?_FOR)_\w+|CONSTRUCTOR_NOT_CALLABLE|DEPRECATED_\w+|DETERMINISTIC_TEST\w*|EXPECTED_THIS_TYPE|INEXISTENT_PARAM|INVALID_OPERAND_TYPE|MISPLACED_ANNOTATION|MULTIPLE_VAR_DEF|NOT_A_CONSTRUCTOR|OPTIONAL_ARG_AT_END|REFERENCE_BEFORE_DECLARE|SUSPICIOUS_SEMICOLON|UNRECOGNIZED_TYPE_ERROR)$/;

/** Whether a warning, in a file that was not written for the compiler, rests on nothing written. */
export function isGuess(model: Model, place: NodePath, key: string, message: string): boolean {
  if (isWrittenForCompiler(fileOf(place)) || !isReadable(key, message)) return false;
  if (key.includes('INEXISTENT_PROPERTY')) return !isTypo(model, place, message);
  if (key === 'JSC_NOT_FUNCTION_TYPE') return !/^(string|number|boolean) /.test(message);
  if (/^JSC_(TYPE_MISMATCH|WRONG_ARGUMENT_COUNT|HIDDEN_\w+_MISMATCH)$/.test(key)) {
    return !breaksWrittenType(model, place, message);
  }
  // Of all that is untyped, only an instance of `createClass` must declare its fields.
  if (/^JSC_(ILLEGAL_PROPERTY_|IN_USED_WITH_STRUCT)/.test(key)) {
    return !model.components.some(({ spec }) => spec && fileOf(spec) === fileOf(place));
  }
  return ALWAYS_GUESSED.test(key);
}

/** What a name in a message stands for: some code, or a name from outside the program. */
function meaningOf(model: Model, place: NodePath, name: string): NodePath | string | undefined {
  const value = model.resolver.resolveName(place, name);
  if (typeof value !== 'string') return value;
  // The name of a class is in a message even where only its instance is in scope.
  const home = declaredFor(model, fileOf(place)).find(({ definitions }) => definitions.has(name));
  return home?.definitions.get(name) ?? value;
}

function isReacts(meaning: NodePath | string | undefined): boolean {
  return typeof meaning === 'string' && meaning.startsWith('React');
}

/** The externs lag behind the rest of the standard library. In static code, `this` is a class. */
const WELL_KNOWN =
  /^(this|Boolean|Date|Number|String|\w*(Document|Element)|(Array|Map|Promise|Set)<.*)$/;

function isTypo(model: Model, place: NodePath, message: string): boolean {
  const [, property = '', owner = ''] =
    /^Property (\S+) never defined on (the component|\S*[^\s.])/.exec(message) ?? [];
  const name = owner.replace(/<.*|\.prototype$/, '');
  const meaning = meaningOf(model, place, name);
  if (owner === 'the component' || isReacts(meaning)) return true;
  const definition = typeof meaning === 'object' ? meaning : undefined;
  if (definition && model.openClasses.has(definition)) return false;
  if (model.components.some((it) => it.definition === definition)) return true;
  const declared = declaredFor(model, fileOf(place));
  if (definition && declared.some(({ typedNames }) => typedNames.has(name))) return true;
  // The compiler calls a record by the expression that holds it, such as `this.props.at`.
  const holder = name.split('.').at(-1);
  if (!definition && declared.some(({ typedValues }) => typedValues.has(holder))) return true;
  const isExpected =
    NEWER_METHODS.includes(property) || declared.some((it) => it.properties.has(property));
  return !isExpected && (definition?.isClass() === true || WELL_KNOWN.test(owner));
}

/** These find the function that is called, or the property that is set, and its owner. */
const CALLED =
  /^(?:actual parameter \d+ of|Function) (?:(?<owner>[\w$.]+?)(?:\.prototype)?\.)?(?<name>[\w$]+)[ :]/;
const ASSIGNED = /^assignment to property (?<name>\S+) of (?<owner>[\w$.]+)/;

/** These compare a value with the type that is written just above it. */
const AGAINST_OWN_TYPE =
  /^(inconsistent return type|initializing variable|assignment\n|mismatch of)/;

function breaksWrittenType(model: Model, place: NodePath, message: string): boolean {
  if (/\nfound *: [A-Z]\w+\nrequired: Iterable$/.test(message)) return true;
  const { owner, name } = (CALLED.exec(message) ?? ASSIGNED.exec(message))?.groups ?? {};
  if (name === undefined) {
    return (
      AGAINST_OWN_TYPE.test(message) && place.find(hasWrittenType) !== null && !mayFit(message)
    );
  }
  const meaning = meaningOf(model, place, owner ?? name);
  if (isReacts(meaning) || /^(setState|replaceState|forceUpdate)$/.test(name)) return true;
  if (typeof meaning === 'string' && !isInExterns(model, meaning.replace(/\..*/, ''))) return false;
  const callee = owner === undefined && typeof meaning === 'object' ? meaning : undefined;
  const declared = declaredFor(model, fileOf(place));
  const [, given, most] = /called with (\d+) .* no more than (\d+) /.exec(message) ?? [];
  const isVariadic = declared.some(({ variadics }) => variadics.has(callee ?? name));
  if (isVariadic && Number(given) > Number(most)) return false;
  const isTyped =
    (callee && hasOwnParameters(callee)) || declared.some(({ typedNames }) => typedNames.has(name));
  return isTyped && !mayFit(message);
}

/** Such parameters have the user's types, or were made optional and of any type. */
function hasOwnParameters(callee: NodePath): boolean {
  return (
    callee.isFunction() ||
    (callee.isClass() && (!callee.node.superClass || !!constructorOf(callee)))
  );
}

/**
 * Whether a value is of the kind that is required, and only less exact: an `Element` for an
 * `HTMLElement`, or the `*` of `JSON.parse` for an `Object`. Code for the compiler would cast it.
 */
function mayFit(message: string): boolean {
  const [, found, required] = /\nfound *: ([^]*?)\nrequired: (.*)/.exec(message) ?? [];
  if (found === undefined || required === undefined || /^\(?\{|React/.test(required)) return false;
  const [has, wants] = [membersOf(found), membersOf(required)];
  const isShared = (kind: RegExp): boolean =>
    [has, wants].every((it) => it.some((type) => kind.test(type)));
  return has.includes('*') || isShared(/^function\b/i) || isShared(/^(?!Function\b)[A-Z{]/);
}
