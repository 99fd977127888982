import { DiagnosticError } from '../diagnostics';
import type { Source } from '../types';
import { isIdentifierName } from './type-syntax';

/**
 * A JSON file as a module, whose default export is the data and whose other exports are its keys.
 * The data stays text until run time, so that the compiler has no key of it to rename.
 */
export function jsonModule({ path, code }: Source): Source {
  const text = code.replace(/^\uFEFF/, '');
  const data = parse(path, text);
  const isRecord = typeof data === 'object' && data !== null && !Array.isArray(data);
  const names = Object.keys(isRecord ? data : {}).filter(
    (name) => isIdentifierName(name) && name !== 'default',
  );
  // Only white space goes: printing the data again would turn -0 into 0, and 1e999 into null.
  const compact = text.replace(/("(?:[^"\\]+|\\.)*")|\s+/g, '$1');
  const lines = [
    `const data = /** @type {?} */ (JSON.parse(${JSON.stringify(compact)}));`,
    'export default data;',
    ...names.map((name, at) => `const key${at} = data["${name}"]; export { key${at} as ${name} };`),
  ];
  return { path, code: lines.join('\n') };
}

function parse(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const lines = position === undefined ? [] : text.slice(0, Number(position)).split(/\r\n?|\n/);
    const place = { file, line: lines.length, column: (lines.at(-1)?.length ?? -1) + 1 };
    const reason = message.replace(/ (in JSON )?at position.*/s, '');
    throw new DiagnosticError(place, 'KEYTREE_SYNTAX_ERROR', `Syntax error in JSON: ${reason}.`);
  }
}
