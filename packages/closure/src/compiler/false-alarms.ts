/** The compiler's warnings about code that is right, in every engine that runs React today. */
const FALSE_ALARMS: readonly (readonly [key: string, about: RegExp])[] = [
  // `const Row = memo(function Row() {})` was a problem in Internet Explorer 8.
  ['JSC_FUNCTION_MASKS_VARIABLE', /./],
  // `window.React = React` hands React to other scripts.
  ['JSC_CONSTANT_PROPERTY_REASSIGNED_VALUE', /^constant property (React\w*|PropTypes) /],
  // `RegExp.$1` costs an optimization, and no more.
  ['JSC_REGEXP_REFERENCE', /./],
  // Flags for one group, as in `(?i:a)`, are newer than the compiler, which leaves them as they are.
  ['JSC_MALFORMED_REGEXP', /Malformed parenthetical: \(\?[ims-]+:/],
  // Children of the type `node` may be an element, and `isValidElement` narrows no type.
  [
    'JSC_TYPE_MISMATCH',
    /^actual parameter 1 of [\w$.]*cloneElement\S* .*\nfound *: .*ReactElement/,
  ],
  // A base class may be computed, and the externs have `EventTarget` only as an interface.
  ['JSC_DYNAMIC_EXTENDS_WITHOUT_JSDOC', /./],
  ['JSC_CONFLICTING_EXTENDED_TYPE', /constructors can only extend constructors/],
  // The pre-pass keeps an object whole if its methods use `this`.
  ['JSC_USED_GLOBAL_THIS', /./],
  // These may have any property, and the pre-pass keeps the names that are used on them.
  [
    'JSC_INEXISTENT_PROPERTY',
    / never defined on (Window$|Proxy<|HTML\w*Collection|HTMLFormElement$)/,
  ],
];

export function isFalseAlarm(key: string, description: string): boolean {
  return FALSE_ALARMS.some(([known, about]) => known === key && about.test(description));
}
