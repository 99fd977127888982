import { exec } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

const BIN = 'node_modules/.bin';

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

/** Runs the `npm install` lines of a block. */
export async function install({ code }: Block, folder: string): Promise<void> {
  for (const line of code.match(/^npm install .*/gm) ?? []) {
    await promisify(exec)(`${line} --no-audit --no-fund`, { cwd: folder });
  }
}

/**
 * Does what a block says, and gives what that prints: it runs commands, or writes the file that its
 * first line names. It installs nothing, and takes a command that the folder lacks from the workspace.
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
    PATH: [join(folder, BIN), resolve(BIN), process.env.PATH].join(delimiter),
  };
  const commands = code.split('\n').filter((line) => line.startsWith('npx '));
  if (commands.length === 0) return '';
  const script = commands.map((line) => line.slice('npx '.length)).join(' && ');
  const { stdout, stderr } = await promisify(exec)(script, { cwd: folder, env });
  return stdout + stderr;
}
