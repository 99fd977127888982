import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { useScratch } from '../test-support/run';

// These tests run the built command, as a user does.
const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const QUICK = ['--', '--env=CUSTOM'];
const write = useScratch();

function run(cwd, args, root = PACKAGE) {
  const command = [join(root, 'bin/keytree-closure.js'), ...args];
  // Package managers set NODE_PATH, through which a missing compiler would still be found.
  const env = { ...process.env, NODE_PATH: '' };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const CLEAN = `const Badge = (props) => <b>é {props.count}</b>;
Badge.propTypes = { count: PropTypes.number };
globalThis['badge'] = <Badge count={3} />;
`;
const WARNED = CLEAN.replace('{3}', '"3"');

test('prints the code, and each warning with its place and a code frame', () => {
  const { status, stdout, stderr } = run(write({ 'a.jsx': WARNED }), [
    'a.jsx',
    './a.jsx',
    ...QUICK,
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('globalThis.badge=');
  expect(stderr)
    .toBe(`./a.jsx:3:30: warning JSC_TYPE_MISMATCH: Prop "count" of Badge must be number, null or undefined, but is string.
  1 | const Badge = (props) => <b>é {props.count}</b>;
  2 | Badge.propTypes = { count: PropTypes.number };
> 3 | globalThis['badge'] = <Badge count="3" />;
    |                              ^
  4 |

0 errors, 1 warning
`);
});

test('--out writes the code and a map whose paths lead from there', () => {
  const cwd = write({ 'src/a b.jsx': CLEAN });
  const result = run(cwd, ['src/a b.jsx', '--out', 'dist/app.js', ...QUICK]);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(join(cwd, 'dist'))).toEqual(['app.js', 'app.js.map']);
  expect(readFileSync(join(cwd, 'dist/app.js'), 'utf8')).toMatch(
    /sourceMappingURL=app\.js\.map\n$/,
  );
  const map = JSON.parse(readFileSync(join(cwd, 'dist/app.js.map'), 'utf8'));
  expect(map).toMatchObject({ file: 'app.js', sources: ['../src/a%20b.jsx'] });
});

test('an error leaves the old output as it was', () => {
  const cwd = write({ 'a.jsx': WARNED, 'app.js': 'old' });
  const result = run(cwd, ['a.jsx', '--out', 'app.js', ...QUICK, '--jscomp_error=checkTypes']);
  expect(result).toMatchObject({ status: 1, stdout: '' });
  expect(result.stderr).toMatch(/^a\.jsx:3:30: error JSC_TYPE_MISMATCH/);
  expect(readdirSync(cwd)).toEqual(['a.jsx', 'app.js']);
  expect(readFileSync(join(cwd, 'app.js'), 'utf8')).toBe('old');
});

test.each([
  ['an imported source', 'b.js', 'it is one of the sources'],
  ['a directory', 'dir', 'is not a file'],
  ['a path through a file', 'b.js/app.js', 'Cannot write b.js/app.js'],
])('--out fails for %s', (_, out, message) => {
  const cwd = write({ 'a.js': "import './b';", 'b.js': '// unused', 'dir/keep': '' });
  const result = run(cwd, ['a.js', '--out', out, ...QUICK]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(['a.js', 'b.js', 'dir']);
  expect(readFileSync(join(cwd, 'b.js'), 'utf8')).toBe('// unused');
});

test('an encoding, a line ending or a name that a shell would mangle changes nothing', () => {
  const name = `it's "a" $(touch made) ; *.jsx`;
  const awkward = Buffer.from(`\uFEFF${WARNED.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = write({ 'a.jsx': WARNED, [name]: awkward });
  const [clean, other] = ['a.jsx', name].map((file) => run(cwd, [file, ...QUICK]));
  expect(clean.stdout).toContain('globalThis.badge=');
  expect(other).toEqual({ ...clean, stderr: clean.stderr.replace('a.jsx', () => name) });
  expect(readdirSync(cwd)).toHaveLength(2);
});

test('--json --checks-only prints the result and nothing else', () => {
  const result = run(write({ 'a.jsx': WARNED }), ['a.jsx', '--json', '--checks-only', ...QUICK]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(result.stdout)).toMatchObject({
    code: null,
    map: null,
    diagnostics: [{ file: 'a.jsx', line: 3, column: 30, level: 'warning' }],
  });
});

test.each([
  [
    'a missing file',
    'none.js',
    /^none\.js: error \w+: Cannot read the file: there is no such file/,
  ],
  ['a directory', '.', /it is a directory/],
  ['a control character', 'escape.js', /> 1 \| \uFFFD\[31m/],
  [
    'a syntax error',
    'syntax.js',
    /^syntax\.js:2:9: error \w+: Syntax error: .*\n.*\n> 2 \| let a = ;/,
  ],
  [
    'a computed mixin',
    'mixin.js',
    /^mixin\.js:1:30: error \w+: This mixin is computed at run time/,
  ],
])('%s is named, with status 1 and no output', (_, file, message) => {
  const cwd = write({
    'syntax.js': '\nlet a = ;',
    'escape.js': '\u001B[31m',
    'mixin.js': 'React.createClass({ mixins: [make()] });',
  });
  const result = run(cwd, [file, '--out', 'app.js']);
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).not.toContain('app.js');
});

test('a missing compiler is named, with the way to install it', () => {
  const root = write({ 'a.jsx': CLEAN });
  for (const part of ['package.json', 'bin', 'dist', 'externs']) {
    cpSync(join(PACKAGE, part), join(root, part), { recursive: true });
  }
  const { dependencies } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(PACKAGE, 'node_modules', name)), link, 'junction');
  }
  const { status, stderr } = run(root, ['a.jsx'], root);
  expect(status).toBe(1);
  expect(stderr).toContain('google-closure-compiler is not installed');
  expect(stderr).toContain('npm install --save-dev google-closure-compiler');
});

test.each([
  [[], 'Name at least one file'],
  [['a.js', '--debug'], "Unknown option '--debug'. The compiler's flags go after --."],
  [['a.js', '--out', 'b.js', '--checks-only'], '--checks-only makes nothing'],
])('wrong arguments give status 2 and the usage: %j', (args, message) => {
  const { status, stderr } = run(PACKAGE, args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).toContain('Usage: keytree-closure');
});

test('--external, --keep-properties and --node-env reach the compiler', () => {
  const cwd = write({
    'src/a.js': `import './a.css'; import { send } from 'post';
      const own = { longName: process.env.NODE_ENV };
      send([own].map((it) => it.longName.length + it.longName));`,
  });
  const options = [
    '--external',
    '*.css',
    '--external=post',
    '--keep-properties',
    '--node-env',
    'test',
  ];
  const result = run(cwd, ['src/a.js', '--out', 'dist/a.js', ...options, ...QUICK]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(cwd, 'dist/a.js'), 'utf8')).toMatch(
    /^import"\.\.\/src\/a\.css";import\{send as \S+\}from"post";\n.*longName:"test"/,
  );
});

test('--global allows each name that it is given, and takes only a name', () => {
  const cwd = write({ 'a.js': 'gtag(global.Promise);' });
  const allowed = run(cwd, ['a.js', '--global', 'gtag', '--global=global', ...QUICK]);
  expect(allowed).toEqual({ status: 0, stdout: 'gtag(global.Promise);\n', stderr: '' });
  expect(run(cwd, ['a.js', '--global', 'gtag,global'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--global needs one variable\'s name, but got "gtag,global".'),
  });
});

test('a reader that stops early is no error', async () => {
  const cwd = write({ 'a.js': `globalThis['text'] = '${'x'.repeat(300_000)}';` });
  const command = [join(PACKAGE, 'bin/keytree-closure.js'), 'a.js', ...QUICK];
  const child = spawn(process.execPath, command, { cwd });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('--help prints the usage', () => {
  expect(run(PACKAGE, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage/),
  });
});
