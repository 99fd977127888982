import knownGlobals from 'globals';

/** The compiler's warnings about code that is right, in every engine that runs React today. */
const FALSE_ALARMS: readonly (readonly [key: string, about: RegExp])[] = [
  // `const Row = memo(function Row() {})` was a problem in Internet Explorer 8.
  ['JSC_FUNCTION_MASKS_VARIABLE', /./],
  // The compiler's externs require arguments that JavaScript does not.
  ['JSC_WRONG_ARGUMENT_COUNT', /^Function (Number\.)?parseInt: called with 1 /],
  ['JSC_WRONG_ARGUMENT_COUNT', /^Function Array\.prototype\.fill: called with 0 /],
  // Any object with the method is iterable, and any with the key `raw` will do for a template.
  ['JSC_TYPE_MISMATCH', /\nfound *: \{[^]*\[Symbol\.(asyncI|i)terator\][^]*\nrequired: .*Iterable/],
  ['JSC_TYPE_MISMATCH', /^actual parameter 1 of String\.raw .*\nfound *: \{\s*raw:/],
  // A base class may be computed, and the externs have `EventTarget` only as an interface.
  ['JSC_DYNAMIC_EXTENDS_WITHOUT_JSDOC', /./],
  ['JSC_CONFLICTING_EXTENDED_TYPE', /constructors can only extend constructors/],
  // A method with no types promises nothing, so an override may take more parameters.
  [
    'JSC_HIDDEN_SUPERCLASS_PROPERTY_MISMATCH',
    /\noriginal: function\(this:[\w$.]+(, \?=?)*\): (\?|undefined|Promise<\w*\??>)\n/,
  ],
  // `this.constructor` may be a subclass, with statics of its own.
  ['JSC_INEXISTENT_PROPERTY', / never defined on [\w$.]+\.constructor$/],
  // The compiler takes the first value of a field, as in `head = null`, for its whole type.
  ['JSC_TYPE_MISMATCH', /^assignment to property [^]*\nrequired: (null|undefined)$/],
  // The pre-pass keeps an object whole if its methods use `this`.
  ['JSC_USED_GLOBAL_THIS', /./],
  // These may have any property, and the pre-pass keeps the names that are used on them.
  ['JSC_INEXISTENT_PROPERTY', / never defined on (Window$|Proxy<)/],
];

const VALUE_FOR_STRING =
  /^(?:actual parameter \d+|assignment to property \w+) of (\w+).*\nfound *: (number|boolean|Location|URL|URLSearchParams)\nrequired: (.*\|)?\(?string\b/;

export function isFalseAlarm(
  key: string,
  description: string,
  openClasses: readonly string[],
): boolean {
  const lacking = / never defined on (?:module\$[\w$]+\.)?(\w+)/.exec(description)?.[1];
  if (lacking && openClasses.includes(lacking)) return true;
  // The browser converts the value, as in `searchParams.set('page', 2)` and `new URL(location)`.
  const owner = VALUE_FOR_STRING.exec(description)?.[1];
  if (owner && (owner === 'String' || Object.hasOwn(knownGlobals.browser, owner))) return true;
  return FALSE_ALARMS.some(([known, about]) => known === key && about.test(description));
}
