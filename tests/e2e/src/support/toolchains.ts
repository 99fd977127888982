import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import type { Folder } from './folder';
import { shell, terminal } from './shell';
import { commandOf, modulesOf, type Tool } from './tools';

/** Builds the program that starts at a project's `src/index.js`, runs it and gives what it prints. */
type Toolchain = (project: Folder) => Promise<string>;

const ENTRY = './src/index.js';

const environment = {
  ...terminal,
  // webpack 4 and Metro 0.66 hash with MD4, which Node has since turned off.
  NODE_OPTIONS: '--openssl-legacy-provider',
  // create-react-app would lint the program, which has no bearing on its dependencies.
  DISABLE_ESLINT_PLUGIN: 'true',
  GENERATE_SOURCEMAP: 'false',
};

function build(project: Folder, tool: Tool, ...args: string[]): Promise<string> {
  return shell(project.path, environment)(commandOf(tool), ...args);
}

/** Runs a bundle as a page would, with nothing of Node's in reach. */
function runAsPage(code: string): string {
  const lines: unknown[] = [];
  // React 15 warns of what react-native-mock does with it.
  const console = { log: (line: unknown) => lines.push(line), warn: () => undefined };
  const page = createContext({ console });
  runInContext('var window = this, self = this;', page);
  runInContext(code, page);
  return lines.join('\n');
}

async function runMetro(project: Folder, metro: Tool, resolver: object): Promise<string> {
  const modules = modulesOf(metro);
  const preset = join(modules, 'metro-react-native-babel-preset');
  project.write('babel.config.json', { presets: [[preset, { enableBabelRuntime: false }]] });
  project.write('metro.config.json', {
    watchFolders: [project.path, modules],
    transformer: {
      asyncRequireModulePath: join(modules, 'metro-runtime/src/modules/asyncRequire'),
    },
    resolver: {
      useWatchman: false,
      resolverMainFields: ['react-native', 'browser', 'main'],
      ...resolver,
    },
    cacheStores: [],
    maxWorkers: 1,
  });
  await build(project, metro, 'build', ENTRY, '--platform=android', '--out=metro.js');
  return project.run(commandOf('Hermes'), '-w', 'metro.js');
}

export const toolchains = {
  async 'create-react-app 5'(project) {
    project.write('public/index.html', '<!doctype html><title>App</title>');
    project.write('.browserslistrc', '>0.2%\nnot dead\nnot op_mini all\n');
    await build(project, 'create-react-app 5', 'build');
    const scripts = readdirSync(join(project.path, 'build/static/js'));
    return runAsPage(project.read(`build/static/js/${scripts.find((f) => f.endsWith('.js'))}`));
  },

  async 'webpack 4'(project) {
    await build(project, 'webpack 4', '--mode=production', ENTRY, '--output=out/webpack.js');
    return runAsPage(project.read('out/webpack.js'));
  },

  async 'webpack 5'(project) {
    await build(project, 'webpack 5', '--mode=production', ENTRY, '--output-path=out/webpack-5');
    return runAsPage(project.read('out/webpack-5/main.js'));
  },

  async 'browserify with uglify 2'(project) {
    project.write('out/browserify.js', await build(project, 'browserify', ENTRY));
    return runAsPage(await build(project, 'uglify 2', 'out/browserify.js', '-c', '-m'));
  },

  'Metro with Hermes': (project) => runMetro(project, 'Metro 0.66', {}),
  'Metro with package exports': (project) =>
    runMetro(project, 'Metro 0.80', { unstable_enablePackageExports: true }),

  'Node 8': (project) => project.run(commandOf('Node 8'), ENTRY),
  'Node 10': (project) => project.run(commandOf('Node 10'), ENTRY),
} satisfies Record<string, Toolchain>;
