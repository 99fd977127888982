import { ROLLUP_ADVICE } from '../diagnostics';
import { fieldsOfRecord, membersOf } from '../program/type-syntax';

const MISMATCH =
  /^(?<heading>[^]*?)\nfound {3}: (?<found>[^]*?)\nrequired: (?<required>[^]*?)(?:\nmissing : \[(?<missing>.*)\]\nmismatch: \[(?<mismatch>.*)\])?\s*$/;

export const COMMON_JS = /^variable (require|module|exports) is undeclared/;

const HINTS: readonly (readonly [key: string, about: RegExp, hint: string])[] = [
  [
    'JSC_ILLEGAL_PROPERTY_CREATION',
    /struct/,
    "Declare a component's field in getInitialState, or in the constructor of its class.",
  ],
  ['JSC_UNDEFINED_VARIABLE', COMMON_JS, `This is CommonJS.${ROLLUP_ADVICE}`],
  [
    'JSC_UNDEFINED_VARIABLE',
    /variable process /,
    'Only process.env.NODE_ENV is replaced. Use a constant tagged @define or, to leave the rest to your bundler, add --global process.',
  ],
  [
    'JSC_UNDEFINED_VARIABLE',
    /variable (\S+) /,
    'If another script or your bundler defines it, add --global $1.',
  ],
];

/**
 * Puts one of the compiler's messages in the user's terms. `subject` says what a generated check
 * was about, since the compiler only knows it as a parameter of some function.
 */
export function reword(key: string, description: string, subject: string | undefined): string {
  const message = withoutModuleNames(description).trim();
  for (const [hinted, about, hint] of HINTS) {
    const advice = hinted === key && about.exec(message)?.[0].replace(about, hint);
    if (advice) return `${message.replace(/\.?( \(If you[^]*)?$/, '')}. ${advice}`;
  }

  const parts = MISMATCH.exec(message)?.groups;
  if (!parts) return message;
  const { heading = '', found = '', required = '', missing, mismatch } = parts;
  const listed = missing === undefined ? undefined : `${missing},${mismatch}`.match(/[^,\s]+/g);
  const faults = recordFaults(found, required, listed ?? undefined);
  if (faults.length > 0) return `${subject ?? headingFor(heading)}: ${faults.join('; ')}.`;
  if (!subject) return message;
  const [wanted, given] = [readable(required), readable(found)];
  // An optional node and a required one read alike.
  return `${subject} must be ${wanted}, but ${given === wanted ? 'may be missing' : `is ${given}`}.`;
}

/** The compiler calls the `Button` of a module `Button$$module$src$button`, among other things. */
export function withoutModuleNames(text: string): string {
  return text
    .replace(/\$\$module\$[\w$]+/g, '')
    .replace(/\bmodule\$[\w$]+\.(?=\w)/g, '')
    .replaceAll('<anonymous@unknown:0>', 'the component')
    .replace(/\bReact\$(?=PropTypes|createClass)/g, '');
}

function headingFor(heading: string): string {
  const owner = /^actual parameter 1 of (.+)\.prototype\.setState /.exec(heading)?.[1];
  return owner ? `The state given to setState of ${owner}` : heading;
}

/** What is wrong with each field of a record, in place of the two records in full. */
function recordFaults(found: string, required: string, listed: string[] | undefined): string[] {
  const wanted = membersOf(required).map(fieldsOfRecord).find(Boolean);
  const given = fieldsOfRecord(found);
  if (!wanted || (!given && !listed)) return [];
  return (listed ?? [...wanted.keys()]).flatMap((name) => {
    const expected = wanted.get(name);
    const actual = given?.get(name);
    // A long record is cut short, and then only the compiler's own list says what is at fault.
    const isHidden = actual === undefined && (!given || given.has('...'));
    if (expected === undefined || isHidden) {
      return listed ? [`"${name}" is missing or has the wrong type`] : [];
    }
    const allowed = membersOf(expected);
    // The compiler widens the type of a literal with the one that it was meant to have.
    const extra = membersOf(actual ?? 'undefined').filter((type) => !allowed.includes(type));
    if (!listed && (extra.length === 0 || extra.includes('?') || allowed.includes('?'))) return [];
    if (extra.includes('undefined') && extra.every(isEmpty)) {
      return [`"${name}" is missing or may be undefined`];
    }
    return [`"${name}" must be ${readable(expected)}, but is ${readable(extra.join('|') || '?')}`];
  });
}

function isEmpty(type: string): boolean {
  return type === 'null' || type === 'undefined';
}

/** `(null|string|undefined)` gives `string, null or undefined`. */
function readable(type: string): string {
  const members = membersOf(type.replace(/\s*\n\s*/g, ' ').replace(/this:[^,)]*(, )?/g, ''));
  const isNode = members.includes('bigint') && members.includes('ReactElement<?>');
  const names =
    isNode ?
      ['a React node']
    : [...members.filter((it) => !isEmpty(it)), ...members.filter(isEmpty)];
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join();
}
