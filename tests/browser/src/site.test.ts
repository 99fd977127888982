import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { preview } from 'vite';
import { launchChromium } from './chromium';

const outDir = fileURLToPath(new URL('../../../tooling/dist/site', import.meta.url));
const files = readdirSync(outDir, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
const pages = files.filter((file) => file.endsWith('.html'));
const PHONE = { width: 360, height: 740 };

let server, origin, browser;

beforeAll(async () => {
  browser = await launchChromium();
  server = await preview({
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  origin = server.resolvedUrls.local[0];
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** Opens a page, on which an uncaught error fails the test. */
async function open(path, options) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(origin + path, { waitUntil: 'networkidle' });
  return page;
}

/** Searches from the home page, and gives the addresses of the results in their order. */
async function search(text, options) {
  const page = await open('', options);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill(text);
  const results = page.getByRole('listbox').getByRole('link');
  await results.first().waitFor();
  const addresses = await results.evaluateAll((links) => links.map(({ href }) => href));
  return { page, results, found: addresses.map((address) => address.slice(origin.length)) };
}

describe('the search', () => {
  test.each([
    ['JSON Patch', /^(packages\/access\/#json-patch|docs\/recipes.html#a-json-patch-request)$/],
    ['react-hook-form', /^docs\/recipes.html#react-hook-form$/],
    ['lodash.get', /^docs\/migration\/access.html#from-lodashget/],
    ['prototype pollution', /^docs\/security.html#prototype-pollution$/],
    ['TS2345: Argument of type', /^docs\/type-errors.html#ts2345-argument-of-type/],
    ['how do I remove an array item', /^packages\/access\/#set-unset/],
    ['parseForm', /#parseform$/],
  ])('for "%s" opens at the section that answers it', async (text, address) => {
    const { page, results, found } = await search(text, { viewport: PHONE });
    expect(found[0]).toMatch(address);

    await results.first().click();
    const heading = page.locator(`[id="${found[0].split('#')[1]}"]`);
    const isNearTheTop = async () => {
      const { y } = await heading.boundingBox();
      return y >= 0 && y < PHONE.height / 2;
    };
    await expect.poll(isNearTheTop, { timeout: 30_000 }).toBe(true);
  });

  test('takes a whole error message', async () => {
    const { found } = await search(
      `error TS2345: Argument of type '"user.adress"' is not assignable to parameter of type '"user.address"'.`,
    );
    expect(found[0]).toMatch(/^docs\/type-errors.html#ts2345/);
  });

  test.each(['changeset', 'minor changes', 'one walker'])(
    'for "%s" gives no changelog and no page for contributors',
    async (text) => {
      const { found } = await search(text);
      expect(found.filter((it) => /CHANGELOG|CONTRIBUTING|architecture/.test(it))).toEqual([]);
    },
  );
});

describe('the reference', () => {
  test('of get opens with a simple call, and shows one signature of its six', async () => {
    const page = await open('reference/access/functions/get.html');
    const blocks = await page.locator('main pre:visible').allInnerTexts();
    expect(blocks[0]).toContain("get(order, 'lines[0].price'); // => 4");
    expect(blocks.filter((code) => code.startsWith('function get'))).toHaveLength(1);
    expect(await page.locator('main details').count()).toBe(5);
  });

  test('has a summary for each name of each package', async () => {
    const page = await open('reference/');
    const indexes = await page.locator('main td a').evaluateAll((all) => all.map((a) => a.href));
    expect(indexes.length).toBeGreaterThanOrEqual(7);
    for (const index of indexes) {
      await page.goto(index);
      // A name is a row of a table, or a heading if another package defines it.
      const summaries = await page.locator('main :is(td + td, h3 + p)').allInnerTexts();
      expect(summaries, index).not.toEqual([]);
      expect(summaries.filter((text) => /^(-?$|Re-exports|Renames)/.test(text))).toEqual([]);
    }
  });
});

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(27, 27, 31)'],
])('the chart can be read on a phone, in %s mode', async (colorScheme, background) => {
  const page = await open('docs/benchmarks.html', { viewport: PHONE, colorScheme });
  const styleOf = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((it, name) => it.computedStyleMap().get(name).toString(), name);
  expect(await styleOf('body', 'background-color')).toBe(background);
  const { src, scale } = await page
    .locator('main img')
    .evaluate(({ src, width, naturalWidth }) => ({ src, scale: width / naturalWidth }));

  await page.goto(src);
  expect(await styleOf('rect', 'fill')).toBe(background);
  expect(parseFloat(await styleOf('text', 'font-size')) * scale).toBeGreaterThanOrEqual(11);
});

test('no link or image is dead, and no page is wider than a phone', async () => {
  // The pages are whole without their scripts, and load much faster.
  const page = await open('', { viewport: PHONE, javaScriptEnabled: false });
  const targets = new Set();
  const links = [];
  const tooWide = [];
  for (const file of files) targets.add(origin + file);
  for (const file of pages) {
    await page.goto(origin + file);
    const { ids, urls, width } = await page.locator('html').evaluate((html) => ({
      ids: [...html.querySelectorAll('[id]')].map(({ id }) => id),
      urls: [...html.querySelectorAll('a[href], img')].map(({ href, src }) => href ?? src),
      width: html.scrollWidth,
    }));
    for (const id of ['', ...ids]) targets.add(`${origin}${file}#${id}`);
    for (const url of urls)
      links.push({ file, url: decodeURI(url).replace(/\/(?=#|$)/, '/index.html') });
    if (width > PHONE.width) tooWide.push(file);
  }
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ url }) => url.startsWith(origin) && !targets.has(url))).toEqual([]);
  expect(tooWide).toEqual([]);
}, 600_000);
