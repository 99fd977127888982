// The recipe "A posted form", as the docs have it, on what a browser really posts for a blank field.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchChromium } from './chromium';
import { serveForm } from './form-server';

const PAGE = `<!doctype html>
  <form method="post">
    <input name="name" value="Ann">
    <input name="email" type="email">
    <input name="tip" type="number">
    <input name="isGift" type="checkbox">
    <input name="extras" type="checkbox" value="wrap"><input name="extras" type="checkbox" value="card">
    <input name="photo" type="file">
    <input name="lines.0.count" type="number" value="1"><input name="lines.1.count" type="number" value="2">
    <button>Send</button>
  </form>`;

/** The recipe's `answer`, with its schema as it is and with the photo required. */
async function loadRecipe() {
  const page = readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8');
  const [, code] = /## A posted form\n[^]*?```ts\n([^]*?)```/.exec(page);
  const folder = new URL('../dist/', import.meta.url);
  mkdirSync(folder, { recursive: true });
  const load = async (name, source) => {
    writeFileSync(new URL(name, folder), `${source}\nexport { answer };`);
    return (await import(new URL(name, folder).pathname)).answer;
  };
  return {
    asWritten: await load('as-written.ts', code),
    needsPhoto: await load('needs-photo.ts', code.replace('z.file().optional()', 'z.file()')),
  };
}

let browser, server, page, recipe, posted;

beforeAll(async () => {
  recipe = await loadRecipe();
  browser = await launchChromium();
  server = await serveForm(PAGE, (fields, type) => {
    posted = { fields, type };
    return [200, 'Thanks'];
  });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

describe.each(['application/x-www-form-urlencoded', 'multipart/form-data'])('%s', (type) => {
  beforeEach(async () => {
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.$eval('form', (form, enctype) => (form.enctype = enctype), type);
  });

  afterEach(() => page.close());

  async function submit() {
    await page.click('button');
    await page.getByText('Thanks').waitFor();
    expect(posted.type).toContain(type);
    return posted.fields;
  }

  const lines = [{ count: 1 }, { count: 2 }];

  test('optional fields that are blank, unticked or unused are absent or have their defaults', async () => {
    expect(recipe.asWritten(await submit())).toStrictEqual({
      status: 200,
      body: { name: 'Ann', isGift: false, extras: [], lines },
    });
  });

  test('a required text, number or file that is blank is an error of that field', async () => {
    await page.fill('[name=name]', '');
    await page.fill('[name="lines.0.count"]', '');
    expect(recipe.needsPhoto(await submit())).toEqual({
      status: 422,
      body: ['name', 'photo', 'lines.0.count'],
    });
  });

  test('a 0 is no blank, and what is filled in or ticked arrives', async () => {
    await page.fill('[name=email]', 'ann@example.com');
    await page.fill('[name=tip]', '0');
    for (const box of ['[name=isGift]', '[value=card]']) await page.check(box);
    expect(recipe.asWritten(await submit()).body).toStrictEqual({
      name: 'Ann',
      email: 'ann@example.com',
      tip: 0,
      isGift: true,
      extras: ['card'],
      lines,
    });
  });

  test('a chosen file with no content is no blank, and only multipart carries it', async () => {
    const file = { name: 'empty.png', mimeType: 'image/png', buffer: Buffer.alloc(0) };
    await page.setInputFiles('[name=photo]', file);
    const { body } = recipe.needsPhoto(await submit());
    if (type === 'multipart/form-data') expect(body.photo.name).toBe('empty.png');
    else expect(body).toEqual(['photo']);
  });
});
