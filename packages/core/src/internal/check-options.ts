import { isPlainObject } from '../objects';
import { hasOwn } from './inspect';

/**
 * For each option, the `typeof` that it must have, or `false` if the caller checks its value. An
 * object literal, so that a compiler that renames the options renames these keys with them.
 */
type OptionTypes<TOptions> = Record<
  keyof TOptions,
  'boolean' | 'function' | 'number' | 'string' | false
>;

/**
 * Returns the options of a call, and throws for one that is unknown or of the wrong type. Anything but
 * a plain object counts as no options, since `map` passes an index where they would be.
 * @internal
 */
export function checkOptions<TOptions extends object>(
  caller: string,
  options: TOptions | undefined,
  types: OptionTypes<TOptions>,
): Partial<TOptions> {
  if (!isPlainObject(options)) return {};
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(types, name)) {
      const known = Object.keys(types).join(' or ');
      throw new TypeError(`${caller}: "${name}" is not an option. Use ${known}.`);
    }
    const type = types[name as keyof TOptions];
    if (type && value !== undefined && typeof value !== type) {
      throw new TypeError(`${caller}: ${name} must be a ${type}.`);
    }
  }
  return options;
}
