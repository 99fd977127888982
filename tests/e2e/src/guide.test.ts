import { beforeAll, expect, test } from 'vitest';
import { createFolder } from './support/folder';
import { takeStep } from './support/follow-recipe';
import { readSteps } from './support/recipes';

const project = createFolder('guide');

beforeAll(async () => {
  for (const step of readSteps('docs/guide.md')) {
    // The two servers would never end, and the guide's port may be taken.
    const code = step.code
      .replace(/^npx vite$/m, 'npx vite build')
      .replace('npx tsx server.ts', '')
      .replace('listen(3000', 'listen(0');
    await takeStep(project, { ...step, code });
  }
});

test("the guide's first program prints what its comments say", async () => {
  const promised = project.read('try.ts').match(/(?<=; \/\/ ).*/g);
  expect((await project.run('npx', 'tsx', 'try.ts')).split('\n')).toEqual(promised);
});

test("the guide's form shows what its reducer wrote, an error and the patch", async () => {
  project.write(
    'render.tsx',
    `import { renderToStaticMarkup } from 'react-dom/server';
     import { App } from './app';
     import { actions, reducer } from './store';
     const edits = [actions.phones.add(), actions.edit('phones.0.number', '112')];
     const form = edits.reduce(reducer, reducer(undefined, actions.edit('name', 'Bo')));
     console.log(renderToStaticMarkup(<App loaded={form} />));`,
  );
  expect(await project.run('npx', 'tsx', 'render.tsx')).toMatch(
    /value="Bo".*phones\.0\.number <input value="112"\/>Too short.*disabled.*<code>\[\]</,
  );
});

test("the guide's server applies a patch, unless it is malformed, not allowed, not valid or stale", async () => {
  project.write(
    'send.js',
    `import { diffWithTests, set } from '@keytree/access';
     import { once } from 'node:events';
     import { sample } from './profile';
     import { server } from './server';
     if (!server.listening) await once(server, 'listening');
     const url = 'http://127.0.0.1:' + server.address().port;
     const edits = [['age', 1], ['name', ''], ['phones[0].number', '55 55 55 55'], ['name', 'Bo'], ['name', 'Cy']];
     const bodies = edits.map(([path, value]) => JSON.stringify(diffWithTests(sample, set(sample, path, value))));
     for (const body of ['[{', ...bodies]) console.log((await fetch(url, { method: 'PATCH', body })).status);
     console.log(await (await fetch(url)).text());
     process.exit();`,
  );
  const printed = (await project.run('npx', 'tsx', 'send.js')).split('\n');
  expect(printed.slice(0, -1)).toEqual(['400', '403', '422', '200', '200', '409']);
  expect(JSON.parse(printed.at(-1))).toMatchObject({
    name: 'Bo',
    age: 30,
    phones: [{ number: '55 55 55 55' }],
  });
});

test("the README's example runs and compiles after the README's install", async () => {
  const [, install, example] = readSteps('README.md');
  expect(readSteps('docs/guide.md')[0].code).toContain(install.code);
  project.write('readme.ts', example.code);
  await expect(project.run('npx', 'tsx', 'readme.ts')).resolves.toBe('');
  await expect(project.run('npx', 'tsc')).resolves.toBe('');
});

test('the two mistakes that the guide suggests are compile errors', async () => {
  const app = project.read('app.tsx');
  project.write(
    'app.tsx',
    app.replace('name="name"', 'name="age"').replace('address.city', 'address.cty'),
  );
  await expect(project.run('npx', 'tsc')).rejects.toThrow(/"age"[^]*"address\.cty"/);
});
