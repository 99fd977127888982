import { expect, test } from 'vitest';
import { runModule } from './run-module';

const CALLS = {
  get: 'get({}, path)',
  has: 'has({}, path)',
  set: 'set({}, path, 1)',
  setMutable: 'setMutable({}, path, 1)',
  unset: 'unset({}, path)',
  unsetMutable: 'unsetMutable({}, path)',
  getAll: 'getAll({}, path)',
  matchPaths: 'matchPaths({}, path)',
  setAll: 'setAll({}, path, 1)',
  pick: 'pick({}, [path])',
  omit: 'omit({}, [path])',
  createDeepGet: 'createDeepGet({}, path)()',
  createDeepSet: 'createDeepSet({}, path)(1)',
  unflatten: 'unflatten([[path, 1]])',
  parseForm: 'parseForm([[path, 1]])',
};

// Each has a process of its own, since a cache that another has filled would take nothing more.
test.each(Object.entries(CALLS))(
  'after 10,000 bodies of 100 kB, each with a new name, %s has kept none',
  (name, call) => {
    const growth = runModule(`
      import { ${name} } from '@keytree/access';
      const liveBytes = () => (gc(), process.memoryUsage().heapUsed);
      const filler = 'x'.repeat(100_000);
      const before = liveBytes();
      for (let id = 0; id < 10_000; id++) {
        const end = id % 2 ? '[a_long_key_in_brackets]' : '.a_long_key_after_a_dot';
        const body = ['a_long_first_key_' + id + end, filler].join('=');
        const path = body.slice(0, body.indexOf('='));
        ${call};
      }
      console.log(liveBytes() - before);
    `);
    expect(Number(growth)).toBeLessThan(2_000_000);
  },
);

test.each([
  ['empty fields', `fill('a&')`, 'maxFields'],
  ['distinct names', `fields(1_000_000, (id) => 'k' + (1e7 + id))`, 'maxFields'],
  ['one name', `fill('[a]')`, '1000 characters'],
  ['deep names', `fields(10_000, (id) => id + '.'.repeat(990))`, 'maxDepth'],
  ['one value', `'a=' + fill('%C3%A9')`, 'read 1'],
  ['escapes', `fields(10_000, (id) => id + '\\\\["'.repeat(330) + '[]')`, 'read 10000'],
  ['far positions', `fields(10_000, (id) => id + ('.' + '9'.repeat(31)).repeat(31))`, 'read 10000'],
  ['ids', `fields(10_000, (id) => id + '.1000'.repeat(31) + '=' + 'v'.repeat(830))`, 'read 10000'],
  [
    'keys that never repeat',
    `fields(10_000, (id) => range(32).map((level) => level + '_'.repeat(24) + id).join('.'))`,
    'read 10000',
  ],
])('under a 256 MB heap, parseForm reads 10 MB of %s, or throws', (_, body, outcome) => {
  const source = `
    import { parseForm } from '@keytree/access';
    const range = (length) => Array.from({ length }, (_, index) => index);
    const fill = (text) => text.repeat(10_000_000 / text.length);
    const fields = (count, field) => range(count).map(field).join('&');
    const records = range(31).map((level) => '*' + '.1000'.repeat(level));
    const body = ${body};
    if (body.length < 9_500_000) throw new Error('The body has only ' + body.length + ' characters.');
    try {
      console.log('read', Object.keys(parseForm(new URLSearchParams(body), { records })).length);
    } catch (error) {
      console.log(String(error));
    }
  `;
  expect(runModule(source, 256)).toContain(outcome);
});
