// The path types rest on how TypeScript infers and defers, so they are held to every supported compiler.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkout } from './support/checkout';
import { releases, today } from './support/packages';
import { createPairing } from './support/pairing';
import { commandOf } from './support/tools';
import { compilers } from './support/type-check';
import { callsOnKnownRoots, callsOnTrees, genericCalls } from './path-types/calls';
import { comparisonOf, LIBRARIES, outcomesOf } from './path-types/comparison';

const integration = join(checkout, 'tests', 'integration');

function projectWith(build) {
  const released = createPairing(build);
  // TypeScript takes two packages of one name and version for the same, and loads only one of them.
  for (const name of build.libraries) {
    const file = `node_modules/@keytree/${name}/package.json`;
    released.write(file, { ...JSON.parse(released.read(file)), version: '0.0.0' });
  }
  released.write('libraries.ts', LIBRARIES);
  return released;
}

const project = createPairing(today);
project.write('libraries.ts', LIBRARIES);
const [first, latest] = [releases[0], releases.at(-1)].map(projectWith);

/** What a compiler prints for one file, with today's packages installed and the workspace's peers in reach. */
async function errorsOf(compiler, source, { file = 'main.ts', released = first } = {}) {
  project.write(file, source);
  project.write('tsconfig.json', {
    files: [file],
    compilerOptions: {
      strict: true,
      noUncheckedIndexedAccess: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      types: [],
      paths: {
        'released-libraries': [join(released.path, 'libraries.ts')],
        // With no match here, each of our packages is found in the project that installed it.
        '@keytree/*': ['./none'],
        '*': [join(integration, 'node_modules/@types/*'), join(integration, 'node_modules/*')],
      },
    },
  });
  return project
    .run(commandOf(compiler), '--pretty', 'false')
    .catch((error) => error.stdout || error.message);
}

describe.each(compilers)('under %s', (compiler) => {
  test.each(['generic-paths.test-d.tsx', 'workarounds.test-d.ts', 'published-types.test-d.ts'])(
    '%s compiles',
    async (file) => {
      const source = readFileSync(join(integration, 'src', file), 'utf8').replace(
        `import { test } from 'vitest';`,
        'declare function test(name: string, body: () => void): void;',
      );
      expect(await errorsOf(compiler, source, { file })).toBe('');
    },
  );

  test("a typo's error is one line that shows the valid keys", async () => {
    const calls = [
      `get(user, 'addr.cty')`,
      `get(user, 'addr.cty', '')`,
      `has(user, 'addr.cty')`,
      `set(user, 'addr.cty', '')`,
      `unset(user, 'addr.cty')`,
      `getAll(user, 'addr.cty')`,
      `pick(user, ['addr.cty'])`,
      `label(user, 'addr.cty')`,
    ];
    const printed = await errorsOf(
      compiler,
      `import { get, getAll, has, pick, set, unset, type ValidPathTo } from '@keytree/access';
       declare function label<T, const P extends string>(root: T, path: ValidPathTo<T, P, string>): void;
       declare const user: { addr: { city: string; zip: string } };
       ${calls.join(';\n')}`,
    );
    const errors = printed.split('\n');
    expect(errors).toEqual(calls.map(() => expect.stringMatching(/"addr\.city"/)));
  });

  test('what compiled with the first release has the same type, and what did not still does not', async () => {
    // Two wrong results that were corrected, which show that the comparison sees a difference.
    const mended = [
      `K.get({ bytes: new Uint8Array(2) }, 'bytes[0]')`,
      `null as unknown as K.DeepEnumType<{ save: 'save it'; quit: 'Leave' }>`,
    ];
    const expressions = [...genericCalls, ...callsOnKnownRoots, ...mended];
    const outcomes = outcomesOf(expressions, await errorsOf(compiler, comparisonOf(expressions)));

    const changed = outcomes.filter(
      ({ compiledBefore, compilesNow, hasSameType }) =>
        compiledBefore !== compilesNow || (compiledBefore && !hasSameType),
    );
    expect(changed.map(({ expression }) => expression)).toEqual(mended);
    expect(
      outcomes.slice(0, genericCalls.length).filter(({ compiledBefore }) => !compiledBefore),
    ).toEqual([]);
    expect(outcomes.filter(({ compiledBefore }) => compiledBefore).length).toBeGreaterThan(4000);
    expect(outcomes.filter(({ compiledBefore }) => !compiledBefore).length).toBeGreaterThan(4000);
  });
});

test('the functions of whole trees have the types that they had in the latest release', async () => {
  const source = comparisonOf(callsOnTrees);
  const printed = await errorsOf('TypeScript 7', source, { released: latest });
  const outcomes = outcomesOf(callsOnTrees, printed);

  const changed = outcomes.filter(
    ({ compiledBefore, compilesNow, hasSameType }) =>
      compiledBefore !== compilesNow || (compiledBefore && !hasSameType),
  );
  expect(changed.map(({ expression }) => expression)).toEqual([]);
  expect(outcomes.filter(({ compiledBefore }) => compiledBefore).length).toBeGreaterThan(1000);
});
