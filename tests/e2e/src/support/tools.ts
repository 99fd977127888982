import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from './checkout';
import { shell } from './shell';

// These are large and share command names, so each is installed in a folder of its own, by the
// first run that needs it, and not by everyone who installs the workspace.
const TOOLS = {
  'Node 20': { spec: 'node@20.0.0', command: 'node' },
  'Node 22': { spec: 'node@22.23.3', command: 'node' },
  'Node 24': { spec: 'node@24.21.0', command: 'node' },
  Bun: { spec: 'bun@1.5.0', command: 'bun' },
  Deno: { spec: 'deno@2.9.6', command: 'deno' },
  'TypeScript 5.4': { spec: 'typescript@5.4.5', command: 'tsc' },
  'TypeScript 5.9': { spec: 'typescript@5.9.3', command: 'tsc' },
  'TypeScript 6': { spec: 'typescript@6.0.3', command: 'tsc' },
  'TypeScript 7': { spec: 'typescript@7.1.2', command: 'tsc' },
};

export type Tool = keyof typeof TOOLS;

export function commandOf(tool: Tool): string {
  const { spec, command } = TOOLS[tool];
  return join(folderOf(spec), 'node_modules', '.bin', command);
}

export async function installTools(): Promise<void> {
  for (const { spec } of Object.values(TOOLS)) {
    if (!existsSync(folderOf(spec))) await install(spec);
  }
}

function folderOf(spec: string): string {
  return join(cache, spec.replace('@', '-'));
}

async function install(spec: string): Promise<void> {
  // The folder gets its name last, so an interrupted install is never taken for a whole one.
  const unfinished = `${folderOf(spec)}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  writeFileSync(join(unfinished, 'package.json'), '{}');
  await shell(unfinished)('npm', 'install', '--prefer-offline=false', spec);
  renameSync(unfinished, folderOf(spec));
}
