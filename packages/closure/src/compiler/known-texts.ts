// The filter drops some warnings by what their text says. A newer compiler may word one differently,
// and the filter would then find nothing in it that the user wrote. So it judges only these texts.

/** How the compiler starts a type mismatch. */
const MISMATCH_HEADINGS = [
  /^(actual parameter \d+ of |assignment(\n| to property )|initializing variable|inconsistent return type)/,
  /^((bad )?(left|right) (side|operand)|expected matching types|case expression)/,
  /^((sign|unary minus|Spread) operator|operator |bitwise NOT|increment\/decrement)/,
  /^(('in'|instanceof|with|array pattern destructuring) requires|deterministic instanceof)/,
  /^((array|property) access|restricted index type|only arrays or objects|No properties on)/,
  /^(Can only (async )?iterate|declared type of for-of|default value has|cannot destructure)/,
  /^(An? (async )?generator function must|Expression yield\*|Yielded type)/,
  /^(mismatch in declaration|cannot override prototype|incompatible enum|legacy goog)/,
  /^(Invalid type for the first parameter|dynamic import specifier)/,
];

/** Whether a warning has a text that the filter knows, or a key that it judges by alone. */
export function isReadable(key: string, message: string): boolean {
  if (key.includes('INEXISTENT_PROPERTY')) return /^Property \S+ never defined on /.test(message);
  if (/^JSC_HIDDEN_\w+_MISMATCH$/.test(key)) return message.startsWith('mismatch of the ');
  switch (key) {
    case 'JSC_NOT_FUNCTION_TYPE':
      return / expressions are not callable/.test(message);
    case 'JSC_WRONG_ARGUMENT_COUNT':
      return /^Function [^]+: called with \d+ argument/.test(message);
    case 'JSC_TYPE_MISMATCH':
      return (
        /\nfound *: [^]*\nrequired: /.test(message) &&
        MISMATCH_HEADINGS.some((it) => it.test(message))
      );
    default:
      return true;
  }
}
