import { issuePath, parseForm } from '@keytree/access';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { launchChromium } from './chromium';
import { serveForm } from './form-server';

const row = (position, sku) => `
  <p id="${sku}">
    <input name="lines[${position}][sku]" value="${sku}">
    <input name="lines[${position}].count" value="1">
    <input type="checkbox" name="lines[${position}][extras]" value="wrap">
    <button type="button" onclick="this.parentNode.remove()">Delete</button>
  </p>`;

const PAGE = `<!doctype html>
  <meta charset="utf-8">
  <form method="post">
    <input name="buyer.name" value="Ann">
    <input name="buyer[år]" value="1990">
    <input type="checkbox" name="toppings" value="nuts">
    <input type="checkbox" name="toppings" value="honey">
    <input type="checkbox" name="tags[]" value="gift">
    <select multiple name="days"><option>mon<option>tue<option>wed</select>
    <input type="hidden" name="news" value="no"><input type="checkbox" name="news" value="yes">
    ${row(0, 'tea')} ${row(1, 'cup')} ${row(1700000000000, 'pot')}
    <input name="stock[20417]" value="2"><input name="stock[7]" value="5">
    <input type="file" name="photos" multiple>
    <button id="send">Send</button>
  </form>`;

const OPTIONS = {
  lists: ['toppings', 'tags', 'days', 'lines', 'lines.*.extras', 'photos'],
  records: ['stock'],
  repeats: 'last',
};

const Order = z.strictObject({
  buyer: z.strictObject({ name: z.string(), år: z.coerce.number() }),
  toppings: z.array(z.enum(['nuts', 'honey'])),
  tags: z.array(z.string()),
  days: z.array(z.string()),
  news: z.stringbool(),
  lines: z.array(
    z.strictObject({
      sku: z.string(),
      count: z.coerce.number().min(1),
      extras: z.array(z.string()),
    }),
  ),
  stock: z.record(z.string(), z.coerce.number()),
  // A URL-encoded form posts a file's name.
  photos: z.array(z.union([z.file(), z.string()])),
});

let browser, server, page;
/** What the server made of the last post. */
let received;

function answer(fields, type) {
  received = { type };
  let form;
  try {
    form = parseForm(fields, OPTIONS);
  } catch (error) {
    return [400, error.message];
  }
  const { data, error } = Order.safeParse(form);
  received.order = data;
  return error ? [422, error.issues.map(issuePath).join()] : [200, 'Thanks'];
}

beforeAll(async () => {
  browser = await launchChromium();
  server = await serveForm(PAGE, answer);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

describe.each(['application/x-www-form-urlencoded', 'multipart/form-data'])('%s', (type) => {
  beforeEach(async () => {
    received = undefined;
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.$eval('form', (form, enctype) => (form.enctype = enctype), type);
  });

  afterEach(() => page.close());

  async function submit() {
    const answered = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.click('#send');
    const response = await answered;
    expect(received.type).toContain(type);
    return [response.status(), await response.text()];
  }

  async function submitOrder() {
    expect(await submit()).toEqual([200, 'Thanks']);
    return received.order;
  }

  test('nothing ticked gives empty lists and the hidden default, and ids stay keys', async () => {
    expect(await submitOrder()).toEqual({
      buyer: { name: 'Ann', år: 1990 },
      toppings: [],
      tags: [],
      days: [],
      news: false,
      lines: ['tea', 'cup', 'pot'].map((sku) => ({ sku, count: 1, extras: [] })),
      stock: { 7: 5, 20417: 2 },
      // With no file chosen, a browser still posts the field.
      photos: [expect.anything()],
    });
  });

  test('one ticked gives a list of one, and a checkbox wins over its default', async () => {
    for (const value of ['honey', 'gift', 'yes']) await page.check(`[value=${value}]`);
    await page.check('#cup [value=wrap]');
    await page.selectOption('select', 'tue');
    expect(await submitOrder()).toMatchObject({
      toppings: ['honey'],
      tags: ['gift'],
      days: ['tue'],
      news: true,
      lines: [{ extras: [] }, { extras: ['wrap'] }, { extras: [] }],
    });
  });

  test('two ticked give both', async () => {
    for (const value of ['nuts', 'honey']) await page.check(`[value=${value}]`);
    await page.selectOption('select', ['mon', 'wed']);
    expect(await submitOrder()).toMatchObject({
      toppings: ['nuts', 'honey'],
      days: ['mon', 'wed'],
    });
  });

  test('a deleted row leaves no gap', async () => {
    await page.click('#cup button');
    expect((await submitOrder()).lines.map(({ sku }) => sku)).toEqual(['tea', 'pot']);
  });

  test("an issue's position counts the rows that were posted", async () => {
    await page.click('#tea button');
    await page.fill('[name="lines[1700000000000].count"]', '0');
    expect(await submit()).toEqual([422, 'lines.1.count']);
  });

  test('accents, emoji and the marks of the encoding arrive as they were typed', async () => {
    const name = 'Åse Müller 👩‍🍳 & a=b+c[] 100%';
    await page.fill('[name="buyer.name"]', name);
    expect((await submitOrder()).buyer.name).toBe(name);
  });

  test.each([[['é😀.png']], [['a.png', 'b.png']]])('the files %j', async (names) => {
    const files = names.map((name) => ({ name, mimeType: 'image/png', buffer: Buffer.from(name) }));
    await page.setInputFiles('[type=file]', files);
    const { photos } = await submitOrder();
    if (type === 'multipart/form-data') {
      expect(photos.map(({ name }) => name)).toEqual(names);
      expect(await Promise.all(photos.map((photo) => photo.text()))).toEqual(names);
    } else {
      expect(photos).toEqual(names);
    }
  });

  test('names that conflict are answered with status 400', async () => {
    await page.$eval('[name="buyer[år]"]', (input) => (input.name = 'buyer'));
    expect(await submit()).toEqual([400, expect.stringContaining('cannot both be set')]);
  });
});
