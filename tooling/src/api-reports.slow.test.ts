import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareReports, createReports, writeReports } from './api-reports';
import { inScratchFolder } from './workspace';

const reportsOn = (helperType) =>
  inScratchFolder((folder) => {
    const manifest = join(folder, 'package.json');
    const declarations = join(folder, 'index.d.ts');
    writeFileSync(manifest, '{ "name": "@scope/lib" }');
    writeFileSync(
      declarations,
      `type Helper = ${helperType}; declare const value: Helper; export { value };`,
    );
    return createReports([{ specifier: '@scope/lib/sub', manifest, declarations }]);
  });

const compare = (saved, current) =>
  inScratchFolder((folder) => {
    writeReports(saved, folder);
    return compareReports(current, folder).map(({ message }) => message);
  });

test('notices a change to a helper type that is not exported', async () => {
  const saved = await reportsOn('string');
  expect([...saved.keys()]).toEqual(['lib.sub.api.md']);
  expect(await compare(saved, saved)).toEqual([]);
  expect(await compare(saved, await reportsOn('number'))).toEqual([
    expect.stringContaining('- type Helper = string;\n+ type Helper = number;'),
  ]);
});

test('notices an entry point that is new or gone', async () => {
  expect(await compare(new Map([['old.api.md', '']]), new Map([['new.api.md', '']]))).toEqual([
    expect.stringContaining('is new'),
    expect.stringContaining('is gone'),
  ]);
});
