import { beforeAll, expect, test } from 'vitest';
import { createFolder } from './support/folder';
import { takeStep } from './support/follow-recipe';
import { readSteps } from './support/recipes';

const project = createFolder('guide');

beforeAll(async () => {
  for (const step of readSteps('docs/guide.md')) {
    // The development server would never end.
    await takeStep(project, { ...step, code: step.code.replace(/^npx vite$/m, 'npx vite build') });
  }
});

test("the guide's first program prints what its comments say", async () => {
  const promised = project.read('try.ts').match(/(?<=; \/\/ ).*/g);
  expect((await project.run('npx', 'tsx', 'try.ts')).split('\n')).toEqual(promised);
});

test("the guide's field shows what its reducer wrote", async () => {
  project.write(
    'render.tsx',
    `import { renderToStaticMarkup } from 'react-dom/server';
     import { actions, reducer } from './store';
     import { TextField } from './text-field';
     const form = reducer(undefined, actions.form.edit('address.city', 'Oslo'));
     console.log(renderToStaticMarkup(<TextField form={form} name="address.city" onEdit={() => {}} />));`,
  );
  expect(await project.run('npx', 'tsx', 'render.tsx')).toBe(
    '<label>address.city <input value="Oslo"/></label>',
  );
});

test("the README's example runs and compiles after such an install", async () => {
  project.write('readme.ts', readSteps('README.md').find(({ language }) => language === 'ts').code);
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
