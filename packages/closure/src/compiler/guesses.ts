import type { Declared } from '../checks/declared';
import { isWrittenForCompiler } from '../checks/foreign-docs';
import { fileOf, type SourceFile } from '../program/source-file';
import { membersOf } from '../program/type-syntax';
import { NEWER_METHODS } from '../renaming/newer-methods';
import { withoutModuleNames } from './reword';

// Where no type is written, the compiler infers one: a field has the type of its first value, and
// every parameter is required. Ordinary JavaScript breaks such types all the time, and is right.

export interface Warning {
  readonly key: string;
  readonly description: string;
  readonly file: SourceFile;
  readonly line: number;
}

const ABOUT_TYPES =
  /^JSC_(TYPE_MISMATCH|WRONG_ARGUMENT_COUNT|\w*INEXISTENT_PROPERTY\w*|NOT_FUNCTION_TYPE|NOT_A_CONSTRUCTOR|CONSTRUCTOR_NOT_CALLABLE|EXPECTED_THIS_TYPE|BAD_TYPES?_FOR_\w+|INVALID_OPERAND_TYPE|DETERMINISTIC_TEST\w*|HIDDEN_\w+_MISMATCH|OPTIONAL_ARG_AT_END)$/;

/** What the compiler's own style forbids, or what a tag means only to the compiler. */
const ABOUT_STYLE =
  /^JSC_(REFERENCE_BEFORE_DECLARE|SUSPICIOUS_SEMICOLON|INEXISTENT_PARAM|MULTIPLE_VAR_DEF|MISPLACED_ANNOTATION|BAD_(PRIVATE|PROTECTED)_\w+|DEPRECATED_\w+)$/;

const ABOUT_STRUCTS = /^JSC_(ILLEGAL_PROPERTY_(ACCESS|CREATION\w*)|IN_USED_WITH_STRUCT)$/;

/** Whether a warning, in a file that was not written for the compiler, rests on nothing written. */
export function isGuess(warning: Warning, declared: Declared): boolean {
  const { key, file } = warning;
  if (isWrittenForCompiler(file)) return false;
  if (ABOUT_STYLE.test(key)) return true;
  if (ABOUT_STRUCTS.test(key)) return !declared.filesWithSpecs.has(file);
  // JSDoc for people names a type without importing it.
  const unknownType = /Unknown type (\w+)/.exec(warning.description)?.[1];
  if (unknownType !== undefined) return declared.topLevelNames.has(unknownType);
  if (!ABOUT_TYPES.test(key)) return false;

  const message = withoutModuleNames(warning.description);
  const lacking = /^Property (\S+) never defined on (the component|\S+)/.exec(message);
  if (lacking) return !isMisspelling(lacking[1] as string, lacking[2] as string, declared);
  const subject = SUBJECT.exec(message)?.[1] ?? '';
  if (isReacts(subject, file, declared) || isSureFault(message, file)) return false;
  const isTyped =
    declared.typedNames.has(subject.split('.').at(-1)) || isInTypedCode(warning, declared);
  return !isTyped || mayFit(message);
}

function isMisspelling(property: string, owner: string, declared: Declared): boolean {
  const names = owner.replace(/<.*/, '').split('.');
  const last = names.at(-1) as string;
  if (names.some((it) => declared.openClasses.has(it))) return false;
  // A mixin may call what its components define.
  if (declared.mixins.has(last)) return !declared.properties.has(property);
  if (isNamedByReact(owner, declared) || owner === 'the component') return true;
  if (declared.components.has(last)) return true;
  if (declared.typedNames.has(last)) return true;
  const isWellKnown = declared.classes.has(last) || WELL_KNOWN.test(owner);
  return isWellKnown && !declared.properties.has(property) && !NEWER_METHODS.includes(property);
}

/** The externs lag behind the rest of the standard library. In static code, `this` is a class. */
const WELL_KNOWN =
  /^(this|Boolean|Date|Number|String|\w*(Document|Element)|(Array|Map|Promise|Set)<.*)$/;

/** Finds the function that is called, or the property that is set. */
const SUBJECT = /^(?:actual parameter \d+ of|Function|assignment to property) ([\w$.]+)/;

/** Whether a name starts with a global of React's externs, and not with a `Reaction` of the user's. */
function isNamedByReact(name: string, { topLevelNames }: Declared): boolean {
  const global = /^(React|PropTypes)[\w$]*/.exec(name)?.[0];
  if (global === undefined) return false;
  return /^(React(DOM\w*)?|PropTypes)$/.test(global) || !topLevelNames.has(global);
}

function isReacts(subject: string, { root, imports }: SourceFile, declared: Declared): boolean {
  if (isNamedByReact(subject, declared)) return true;
  if (/\.(setState|replaceState|forceUpdate)$/.test(subject)) return true;
  const statement = root.scope.getBinding(subject.replace(/\..*/, ''))?.path.parent;
  const source = statement?.type === 'ImportDeclaration' && imports.get(statement.source.value);
  return typeof source === 'object' && 'global' in source;
}

/** These compare a value with the type that is written just above it. */
const AGAINST_OWN_TYPE =
  /^(inconsistent return type|initializing variable|assignment\n|mismatch of)/;

function isInTypedCode({ description, file, line }: Warning, { typedCode }: Declared): boolean {
  if (!AGAINST_OWN_TYPE.test(description)) return false;
  return typedCode.some((path) => {
    const { start, end } = path.node.loc ?? {};
    return fileOf(path) === file && Number(start?.line) <= line && line <= Number(end?.line);
  });
}

/** Calling a primitive, spreading what is not iterable, and an argument that nothing can read. */
function isSureFault(message: string, file: SourceFile): boolean {
  // The compiler miscounts parameters that follow an optional one, so the count has to be fixed.
  const counts = /^Function (\w+): called with (\d+) .* least (\d+) .* more than \3 /.exec(message);
  const [, name = '', given, most] = counts ?? [];
  return (
    (Number(given) > Number(most) && !file.usesGlobal(name)) ||
    /^(string|number|boolean) expressions are not callable/.test(message) ||
    /\nfound *: [A-Z]\w+\nrequired: Iterable$/.test(message)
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
