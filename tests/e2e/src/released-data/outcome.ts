// All that a program can see of a call, as a text that two releases can be compared by.
import type { Call, Untyped } from './calls';
import type { Case } from './cases';

/**
 * Writes each object with its class and its own properties in order, and as a number when it comes
 * again. So the text also shows what a result shares with the input.
 */
function describe(value: unknown, seen: Map<unknown, number>): string {
  if (Object(value) !== value)
    return Object.is(value, -0) ? '-0' : `${typeof value} ${shorten(String(value))}`;
  if (seen.has(value)) return `#${seen.get(value)}`;
  const id = seen.size;
  seen.set(value, id);
  // Later releases may give a creator more properties. What it does is compared by calling it.
  if (typeof value === 'function') return `#${id} function`;

  const object = value as object;
  const fields = Object.keys(object).map((key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    return `${shorten(key)}: ${get ? 'getter' : describe(value, seen)}`;
  });
  const kind = Object.getPrototypeOf(object)?.constructor?.name;
  const length = Array.isArray(object) ? `(${object.length})` : '';
  return `#${id} ${Object.isFrozen(object) ? 'frozen ' : ''}${kind}${length} { ${fields.join(', ')} }`;
}

function shorten(text: string): string {
  return text.length > 1000 ? text.replace(/A{1000,}/g, (run) => `A×${run.length}`) : text;
}

export interface Outcome {
  /** The input as the call left it, and then the result. It is missing if the call threw. */
  readonly text?: string;
  readonly input: Case;
  readonly result?: unknown;
  readonly error?: unknown;
}

export async function outcomeOf(run: Untyped, call: Call, input: Case): Promise<Outcome> {
  const seen = new Map<unknown, number>();
  const { data, edited, value, surplus } = input;
  try {
    const returned = call((...args: unknown[]) => run(...args, ...surplus), input);
    const result: unknown = returned instanceof Promise ? await returned : returned;
    const text = [data, edited, value, result].map((each) => describe(each, seen)).join('\n');
    return { text, input, result };
  } catch (error) {
    return { input, error };
  }
}
