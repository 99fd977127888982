import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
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

async function search(text, viewport) {
  const page = await browser.newPage({ viewport });
  await page.goto(origin);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').first().pressSequentially(text);
  return page;
}

test.each([
  ['a desktop', undefined],
  ['a phone', PHONE],
])('on %s, the first result of a search for parseForm is its page', async (_, viewport) => {
  const page = await search('parseForm', viewport);
  await page.getByRole('option').filter({ hasText: 'parseForm' }).first().waitFor();
  await page.getByRole('dialog').getByRole('option').first().click();
  await page.waitForURL(/parseForm\.html$/);
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Function parseForm');
});

test('a search finds words in the text of the manual', async () => {
  const page = await search('TanStack');
  await page.getByRole('option', { name: 'Recipes' }).click();
  await page.getByRole('heading', { name: 'TanStack Form' }).waitFor();
  expect(page.url()).toMatch(/Recipes\.html$/);
});

test('the navigation leads to the manual and to the reference', async () => {
  const page = await browser.newPage();
  await page.goto(origin);
  const navigation = page.locator('.site-menu');
  await navigation.getByText('Manual', { exact: true }).click();
  await navigation.getByRole('link', { name: 'Getting started' }).click();
  await page.getByRole('heading', { name: 'Write the reducer' }).waitFor();
  await navigation.getByText('Reference', { exact: true }).click();
  await navigation.getByRole('link', { name: '@keytree/matrix' }).click();
  await page.waitForURL(/modules\/.*matrix/);
  expect(await page.locator('.col-content').innerText()).toContain('Matrix');
});

test('no link or image is dead, and no page is wider than a phone', async () => {
  const page = await browser.newPage({ viewport: PHONE });
  const targets = new Set(files.map((file) => origin + file));
  const links = [];
  const tooWide = [];
  for (const file of pages) {
    await page.goto(origin + file);
    const { ids, urls, width } = await page.locator('html').evaluate((html) => ({
      ids: [...html.querySelectorAll('[id]')].map(({ id }) => id),
      urls: [...html.querySelectorAll('a[href], img')].map(({ href, src }) => href ?? src),
      width: html.scrollWidth,
    }));
    for (const id of ['', ...ids]) targets.add(`${origin}${file}#${id}`);
    for (const url of urls) links.push({ file, url: decodeURI(url) });
    if (width > PHONE.width) tooWide.push(file);
  }
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ url }) => url.startsWith(origin) && !targets.has(url))).toEqual([]);
  expect(tooWide).toEqual([]);
}, 600_000);
