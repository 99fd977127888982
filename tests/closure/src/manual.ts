import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

export interface Block {
  readonly language: string;
  readonly code: string;
}

/** The code blocks of a page in `docs/`, from one heading to the next of its level. */
export function blocksOf(page: string, heading: string): Block[] {
  const sections = readFileSync(join('../../docs', page), 'utf8').split(/^## /m);
  const section = sections.find((it) => it.startsWith(`${heading}\n`)) ?? '';
  return [...section.matchAll(/^```(\w+).*\n([^]*?)^```/gm)].map(
    ([, language = '', code = '']) => ({ language, code }),
  );
}

/**
 * Does what a block says, and gives what that prints: it runs commands, or writes the file that its
 * first line names. The workspace has the packages, so it installs none.
 */
export async function follow({ language, code }: Block, folder: string): Promise<string> {
  if (language !== 'sh') {
    const path = join(folder, /^\/\/ (\S+)\n/.exec(code)?.[1] ?? '');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
    return '';
  }
  const env = {
    ...process.env,
    NO_COLOR: '1',
    PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
  };
  const commands = code.split('\n').filter((line) => line.startsWith('npx '));
  if (commands.length === 0) return '';
  const script = commands.map((line) => line.slice('npx '.length)).join(' && ');
  const { stdout, stderr } = await promisify(exec)(script, { cwd: folder, env });
  return stdout + stderr;
}
