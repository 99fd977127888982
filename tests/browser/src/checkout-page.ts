// Opens the checkout example for each test, and finds the parts of its page.
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { serveCheckout, type CheckoutServer } from './checkout-server';
import { launchChromium } from './chromium';

export let browser: Browser;
export let server: CheckoutServer;
export let page: Page;
/** Errors, violations of the policy, and requests that leave the server. Any of them fails a test. */
export let complaints: string[];

export function openCheckoutForEachTest(): void {
  beforeAll(async () => {
    browser = await launchChromium();
  });

  afterAll(() => browser?.close());

  beforeEach(async () => {
    complaints = [];
    server = await serveCheckout();
    page = await browser.newPage({ viewport: { width: 1180, height: 800 } });
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      // Chromium itself logs each request to the shop that fails.
      const isFromShop = message.location().url.startsWith(`${server.origin}api/`);
      if (message.type() === 'error' && !isFromShop) complaints.push(message.text());
    });
    page.on('request', (request) => {
      if (!request.url().startsWith(server.origin)) complaints.push(request.url());
    });
    // An `eval` inside a `try` is no page error, but it does raise this event.
    await page.addInitScript(
      `addEventListener('securitypolicyviolation', (e) => console.error('Blocked ' + e.blockedURI))`,
    );
    // With the clock stopped, a request times out only when a test moves the clock.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.goto(server.origin);
  });

  afterEach(async () => {
    await page.close();
    await server.close();
    expect(complaints).toEqual([]);
  });
}

export const field = (label: string): Locator => page.getByLabel(new RegExp(`^${label}`));
export const line = (index: number): Locator => page.locator('.line').nth(index);
export const quantity = (index: number): Locator => line(index).getByLabel('Qty');
export const button = (name: string): Locator => page.getByRole('button', { name });
export const shows = (text: string): Promise<void> =>
  page.getByText(text, { exact: true }).waitFor();
export const logged = (part: string): Promise<string[]> =>
  page.locator(`.log li ${part}`).allTextContents();
export const patch = (): Promise<string[]> => page.locator('.changes li').allTextContents();
export const undo = (): Promise<void> => button('Undo').click();
export const total = (): Promise<string | null> => page.locator('footer label').textContent();

export async function fillInDetails(): Promise<void> {
  await field('Name').fill('Ada Lovelace');
  await field('Email').fill('ada@example.com');
  await field('Street').fill('12 Elm Row');
  await field('City').fill('London');
}
