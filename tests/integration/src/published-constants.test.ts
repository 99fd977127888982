import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openInEditor } from './editor';
import { compile } from './redux/compile';

const page = readFileSync(new URL('../../../docs/editor.md', import.meta.url), 'utf8');
const [, recipe] = /## Constants in a published package.*?```ts\n(.*?)```/s.exec(page);

const build = (source) => compile(source, true, { isolatedDeclarations: true });
const { errors, declarations } = build(recipe);

const open = (line) =>
  openInEditor(`import { creators, Event, Scope } from './library'; ${line}`, declarations);

test('the recipe builds under isolatedDeclarations, and needs its annotations for that', () => {
  expect(errors).toEqual([]);
  expect(build(recipe.replace(': Mirror<typeof events>', '')).errors).toEqual([
    expect.stringContaining('--isolatedDeclarations'),
  ]);
});

test.each([
  ['Event.cart.‸add', 'A product was put in the cart.', false],
  ['Event.cart.‸put', '@deprecated Use `add`.', true],
  ['‸Scope', 'What a token may do.', false],
  ['creators.cart.‸add', 'Puts a product in the cart.', false],
  ['creators.cart.‸put', '@deprecated Use `add`.', true],
])("the library's user sees the comment of %s", (line, comment, isDeprecated) => {
  const editor = open(line);
  expect(editor.comment().trim()).toBe(comment);
  expect(editor.isDeprecated()).toBe(isDeprecated);
});

test("the library's user gets exact strings", () => {
  const editor = open(
    `const ‸all = [Event.cart.add, Scope.team.read, creators.cart.add('tea').type] as const;`,
  );
  expect(editor.errors()).toEqual([]);
  expect(editor.hover()).toBe('const all: readonly ["cart.add", "team:read", "cart/add"]');
});
