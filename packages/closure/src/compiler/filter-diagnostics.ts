import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { externalAdvice, type Place } from '../diagnostics';
import { GENERATED } from '../linking/generated';
import type { Input, PrePass } from '../pre-pass';
import { noteAt, type Note, type Purpose } from '../program/notes';
import { pathAt, placeOf } from '../program/source-file';
import type { Diagnostic } from '../types';
import { isFalseAlarm } from './false-alarms';
import { isGuess } from './guesses';
import { COMMON_JS, reword, withoutModuleNames } from './reword';
import type { Message } from './run-compiler';

/**
 * Moves the compiler's diagnostics to the user's source and rewords them. It drops the warnings
 * about generated code, which the user can do nothing about.
 */
export function filterDiagnostics(
  messages: readonly Message[],
  { inputs, model }: PrePass,
): Diagnostic[] {
  const locators = new Map(inputs.map((it) => [it.path, locatorFor(it, model.notes)]));
  const files = new Map(inputs.map((it) => [it.path, it.origin?.file]));
  const reported = new Set(model.diagnostics.map(placeKey));
  const commonJsFiles = new Set<string>();

  return messages.flatMap((message): Diagnostic[] => {
    const { key = '', source = '', line = 0, column = -1, description } = message;
    const level = message.level === 'error' ? 'error' : 'warning';
    const asGiven = { file: source, line: Math.max(line, 0), column: Math.max(column + 1, 0) };
    const { place = asGiven, note } = locators.get(source)?.(line, column) ?? {};

    const isGenerated = note ? !concernsUser(note.purpose, key) : source.startsWith(GENERATED);
    const file = files.get(source);
    const isCheck = note?.purpose.subject !== undefined || note?.purpose.isUsers;
    const isUnfounded =
      file &&
      !isCheck &&
      isGuess(model, pathAt(file.root, place), key, withoutModuleNames(description));
    const isNoise = isGenerated || isUnfounded || isFalseAlarm(key, description);
    const isRepeat = key.endsWith('INEXISTENT_PROPERTY') && reported.has(placeKey(place));
    // An error always stays: there is no output after one, and the user must be told why.
    if (level === 'warning' && (isNoise || isRepeat)) return [];

    if (COMMON_JS.test(description)) {
      if (commonJsFiles.has(source)) return [];
      commonJsFiles.add(source);
    }

    const text = reword(key, description, note?.purpose.subject);
    const advice = level === 'error' ? externalAdvice(file?.packageName) : '';
    return [{ ...place, level, key, message: text + advice }];
  });
}

function concernsUser({ subject, isCast, isUsers }: Purpose, key: string): boolean {
  if (subject !== undefined) return key === 'JSC_TYPE_MISMATCH';
  // The compiler cannot follow every name that the pre-pass can. The value is then left untyped.
  return isCast ? key !== 'JSC_UNRECOGNIZED_TYPE_ERROR' : isUsers === true;
}

function placeKey({ file, line, column }: Place): string {
  return `${line}:${column}:${file}`;
}

type Locator = (line: number, column: number) => { place?: Place; note?: Note | undefined };

function locatorFor({ code, origin }: Input, notes: readonly Note[]): Locator {
  // Most files have no diagnostics, so these wait until one does.
  let lines: string[] | undefined;
  let map: TraceMap | undefined;
  return (line, column) => {
    lines ??= code.split('\n');
    const note = noteAt(notes, lines[line - 1] ?? '', column);
    if (note) return { place: placeOf(note.origin), note };
    if (!origin) return {};
    map ??= new TraceMap(origin.map);
    return { place: { file: origin.file.path, ...nearestPosition(map, line, column) } };
  };
}

/** A line of nothing but added text has no mapping, and goes by the nearest line above it. */
function nearestPosition(map: TraceMap, line: number, column: number): Omit<Place, 'file'> {
  if (line < 1) return { line: 0, column: 0 };
  const before = originalPositionFor(map, { line, column: Math.max(column, 0) });
  const found = before.line ? before : originalPositionFor(map, { line, column: 0, bias: -1 });
  if (found.line === null) return nearestPosition(map, line - 1, Number.MAX_SAFE_INTEGER);
  return { line: found.line, column: found.column + 1 };
}
