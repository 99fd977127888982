import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { cache } from './checkout';
import { fillOnce } from './fill-once';
import { shell } from './shell';

// These are large and share command names, so each is installed in a folder of its own, by the
// first run that needs it, and not by everyone who installs the workspace.
const TOOLS = {
  'Node 8': { specs: ['node@8.17.0'], command: 'node' },
  'Node 10': { specs: ['node@10.24.1'], command: 'node' },
  'Node 20': { specs: ['node@20.0.0'], command: 'node' },
  'Node 22': { specs: ['node@22.23.3'], command: 'node' },
  'Node 24': { specs: ['node@24.21.0'], command: 'node' },
  Bun: { specs: ['bun@1.5.0'], command: 'bun' },
  Deno: { specs: ['deno@2.9.6'], command: 'deno' },
  'TypeScript 3.9': { specs: ['typescript@3.9.10'], command: 'tsc' },
  'TypeScript 4.1': { specs: ['typescript@4.1.6'], command: 'tsc' },
  'TypeScript 4.7': { specs: ['typescript@4.7.4'], command: 'tsc' },
  'TypeScript 5.4': { specs: ['typescript@5.4.5'], command: 'tsc' },
  'TypeScript 5.9': { specs: ['typescript@5.9.3'], command: 'tsc' },
  'TypeScript 6': { specs: ['typescript@6.0.3'], command: 'tsc' },
  'TypeScript 7': { specs: ['typescript@7.1.2'], command: 'tsc' },
  'npm 12': { specs: ['npm@12.2.3'], command: 'npm' },
  // Later than the pnpm that the workspace pins.
  'pnpm 10': { specs: ['pnpm@10.34.10'], command: 'pnpm' },
  'pnpm 11': { specs: ['pnpm@11.29.1'], command: 'pnpm' },
  'yarn 1': { specs: ['yarn@1.22.22'], command: 'yarn' },
  'yarn 4': { specs: ['@yarnpkg/cli-dist@4.18.1'], command: 'yarn' },
  'create-react-app 5': {
    specs: ['react-scripts@5.0.1', 'ajv@8.17.1'],
    command: 'react-scripts',
  },
  'webpack 4': { specs: ['webpack@4.47.0', 'webpack-cli@3.3.12'], command: 'webpack' },
  'webpack 5': { specs: ['webpack@5.114.1', 'webpack-cli@6.0.1'], command: 'webpack' },
  browserify: { specs: ['browserify@17.0.1'], command: 'browserify' },
  'uglify 2': { specs: ['uglify-js@2.8.29'], command: 'uglifyjs' },
  'Metro 0.66': {
    specs: ['metro@0.66.2', 'metro-react-native-babel-preset@0.66.2'],
    command: 'metro',
  },
  'Metro 0.80': {
    specs: ['metro@0.80.12', 'metro-react-native-babel-preset@0.77.0'],
    command: 'metro',
  },
  Hermes: { specs: ['hermes-engine-cli@0.12.0'], command: 'hermes' },
  'Jest 26': { specs: ['jest@26.6.3'], command: 'jest' },
};

/** Fixes the versions of the tools' own dependencies too. Move it on to use a later tool. */
export const PUBLISHED_BEFORE = '2026-12-20';

export type Tool = keyof typeof TOOLS;

/** The `node_modules` that holds a tool. */
export function modulesOf(tool: Tool): string {
  return join(folderOf(TOOLS[tool].specs), 'node_modules');
}

export function commandOf(tool: Tool): string {
  // Hermes's package links no command. It has a folder for each system.
  const system = process.platform === 'darwin' ? 'osx' : 'linux64';
  const folder = tool === 'Hermes' ? `hermes-engine-cli/${system}-bin` : '.bin';
  return join(modulesOf(tool), folder, TOOLS[tool].command);
}

export async function installTools(): Promise<void> {
  for (const { specs } of Object.values(TOOLS)) {
    await fillOnce(folderOf(specs), async (folder) => {
      writeFileSync(join(folder, 'package.json'), '{}');
      const flags = ['--prefer-offline=false', `--before=${PUBLISHED_BEFORE}`];
      await shell(folder)('npm', 'install', ...flags, ...specs);
    });
  }
}

function folderOf(specs: string[]): string {
  return join(cache, specs.join('+').replace(/^@/, '').replace(/[@/]/g, '-'));
}
