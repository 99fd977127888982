import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../compile';
import { runModule, useScratch } from '../test-support/run';

const write = useScratch();
const QUICK = '--env=CUSTOM';
const TAG = `import PropTypes from 'prop-types';
const Tag = ({ text }) => <b>{text}</b>;
Tag.propTypes = { text: PropTypes.string.isRequired };
globalThis['tag'] = <Tag text="a" />;
`;

test('pruning keeps the generated files, and takes the entry by its own name', async () => {
  const { code, diagnostics } = await compile({
    sources: [
      { path: 'src/main.jsx', code: 'export const element = <p />;' },
      { path: 'src/unused.js', code: "globalThis['pruned'] = 1; export {};" },
    ],
    flags: [QUICK, '--dependency_mode=PRUNE', '--entry_point', 'src/main.jsx'],
  });
  expect(diagnostics).toEqual([]);
  expect(runModule(code).element.type).toBe('p');
  expect(code).not.toContain('pruned');
});

test("lint fails on the user's code, and not on generated code", async () => {
  const lint = (code) =>
    compile({ sources: [{ path: 'a.jsx', code }], flags: [QUICK, '--jscomp_error=lintChecks'] });
  expect(await lint(TAG)).toMatchObject({ code: expect.stringContaining('"b"'), diagnostics: [] });
  expect(await lint(`${TAG};`)).toMatchObject({
    code: null,
    diagnostics: [{ line: 5, level: 'error', key: 'JSC_USELESS_EMPTY_STATEMENT' }],
  });
});

test("a location mapping applies to the user's paths", async () => {
  const { map } = await compile({
    sources: [{ path: 'src/main.jsx', code: 'export default () => <p />;' }],
    flags: [QUICK, '--source_map_location_mapping=src/|/web/'],
  });
  expect(JSON.parse(map).sources).toEqual(['/web/main.jsx']);
});

test('externs that come by a flag can declare process too', async () => {
  const externs = join(write({ 'node.js': 'var process = { env: {} };' }), 'node.js');
  const { code } = await compile({
    sources: [{ path: 'a.js', code: 'export default process.env.NODE_ENV;' }],
    flags: [QUICK, '--externs', externs],
  });
  expect(code).toContain('process.env.NODE_ENV');
});
