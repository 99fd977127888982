import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const code = readFileSync('src/every-export.js', 'utf8');

test.each(['access', 'compat-keymirror', 'matrix', 'mirror', 'redux'])(
  'nothing that @keytree/%s exports is left out',
  async (name) => {
    const exported = Object.keys(await import(`@keytree/${name}`));
    expect(exported.filter((it) => it !== 'default' && !code.includes(it))).toEqual([]);
  },
);
