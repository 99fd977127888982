import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** A diagnostic as the compiler writes it. Lines count from 1 and columns from 0. */
export interface Message {
  readonly level: 'error' | 'warning' | 'info';
  readonly description: string;
  readonly key?: string;
  readonly source?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Output {
  readonly src: string;
  readonly source_map: string;
}

const EXCHANGE_FLAGS = ['--json_streams=BOTH', '--error_format=JSON'];

/** Runs the compiler with no shell and no files: everything passes through its standard streams. */
export async function runCompiler(
  binary: string,
  inputs: readonly { path: string; code: string }[],
  flags: readonly string[],
): Promise<{ output: Output | undefined; messages: Message[] }> {
  const compiler = spawn(binary, [...EXCHANGE_FLAGS, ...flags]);
  // A compiler that rejects its flags stops reading. Its own message says more than EPIPE does.
  compiler.stdin.on('error', () => undefined);
  compiler.stdin.end(JSON.stringify(inputs.map(({ path, code }) => ({ path, src: code }))));
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(compiler.stdout),
    text(compiler.stderr),
    once(compiler, 'close'),
  ]).catch((cause: Error) => {
    throw new Error(`compile: the compiler could not be started: ${cause.message}.`, { cause });
  });

  // After a crash, the diagnostics so far are followed by the exception and its stack.
  const crash = /(?<=^|\])java\.[\w.]+(Exception|Error)\b.*(\n.*){0,5}/m.exec(stderr)?.[0];
  if (crash) throw new Error(`compile: the compiler crashed: ${crash}`);

  const messages = arrayIn<Message>(stderr).filter(({ level }) => level !== 'info');
  const [output] = arrayIn<Output>(stdout);
  const hasReported = messages.some(({ level }) => level === 'error');
  const hasFinished = status === 0 && (output !== undefined || flags.includes('--checks_only'));
  if (!hasFinished && !hasReported) {
    const said = (stderr.trim() || stdout.trim()).split('\n').slice(0, 10).join('\n');
    throw new Error(`compile: the compiler stopped (${signal ?? `status ${status}`}): ${said}`);
  }
  return { output, messages };
}

/** The JSON array in a stream. The compiler's runtime may write lines of its own before it. */
function arrayIn<TItem>(stream: string): TItem[] {
  const start = stream.search(/^\[\s*\{/m);
  try {
    return start === -1 ? [] : (JSON.parse(stream.slice(start)) as TItem[]);
  } catch (cause) {
    throw new Error(`compile: the compiler's answer is not JSON: ${stream.slice(0, 500)}`, {
      cause,
    });
  }
}
