import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { preview } from 'vite';
import { LATENCY } from '../src/shop';
import { launchChromium } from './chromium';

let server, origin, browser, page;
/** Errors, refusals under the policy, and requests that leave the server. */
let complaints;

beforeAll(async () => {
  browser = await launchChromium();
  server = await preview({ preview: { host: '127.0.0.1', port: 0 } });
  origin = server.resolvedUrls.local[0];
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: { width: 1180, height: 800 } });
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on(
    'request',
    (request) => request.url().startsWith(origin) || complaints.push(request.url()),
  );
  // An `eval` inside a `try` is no page error, but it does raise this event.
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => console.error('Refused ' + e.blockedURI))`,
  );
  // With the clock stopped, a request stays pending until the test lets the shop answer.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.goto(origin);
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const field = (label) => page.getByLabel(new RegExp(`^${label}`));
const button = (name) => page.getByRole('button', { name });
const shows = (text) => page.getByText(text, { exact: true }).waitFor();
const letShopAnswer = () => page.clock.runFor(LATENCY);
const logged = (part) => page.locator(`.log li ${part}`).allTextContents();
const attributes = (selector, name) =>
  page.locator(selector).evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), name);

async function typeDetails() {
  await field('Name').pressSequentially('Ada Lovelace');
  await field('Email').pressSequentially('ada@example.com');
  await field('Street').pressSequentially('12 Elm Row');
  await field('City').pressSequentially('London');
  await field('Postcode').pressSequentially('N1 7AA');
}

test('the policy is in force: a script of the page can neither eval nor build a function', async () => {
  // Playwright's own `evaluate` is exempt from the policy, so the probe must come as a script.
  const body = `window.outcomes = [() => eval('1'), () => new Function('return 1')()].map((run) => {
    try { return run(); } catch (error) { return error.name; }
  });`;
  async function probe(target) {
    await target.route('**/probe.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body }),
    );
    await target.addScriptTag({ url: '/probe.js' });
    return target.evaluate('window.outcomes');
  }

  const unguarded = await browser.newPage({ bypassCSP: true });
  await unguarded.goto(origin);
  expect(await probe(unguarded)).toEqual([1, 1]);
  await unguarded.close();

  expect(await probe(page)).toEqual(['EvalError', 'EvalError']);
  // The other tests rely on hearing of every refusal.
  const refusals = () => complaints.filter((text) => text === 'Refused eval');
  await expect.poll(refusals, { timeout: 30_000 }).toHaveLength(2);
  complaints = [];
});

test('each field is named by its path, which its actions carry', async () => {
  await field('City').pressSequentially('Os');

  expect(await attributes('input', 'name')).toEqual([
    'contact.name',
    'contact.email',
    'shipping.address.street',
    'shipping.address.city',
    'shipping.address.postcode',
    'basket.fern',
    'basket.bonsai',
    'coupon',
  ]);
  expect(await logged('b')).toEqual(['field.change', 'field.change']);
  expect((await logged('code')).map((text) => JSON.parse(text))).toEqual([
    { path: 'shipping.address.city', value: 'Os' },
    { path: 'shipping.address.city', value: 'O' },
  ]);
});

test('an invalid form is not sent, and says what to mend', async () => {
  await typeDetails();
  await field('Email').fill('ada@');
  await field('City').clear();
  await field('Ferns').fill('0');
  await field('Bonsai').fill('0');
  await button('Place order').click();

  await shows('Choose at least one plant.');
  const invalid = () => attributes('[aria-invalid=true]', 'name');
  expect(await invalid()).toEqual(['contact.email', 'shipping.address.city', 'basket.fern']);
  expect(await attributes(':focus', 'name')).toEqual(['contact.email']);
  const description = await field('City').getAttribute('aria-describedby');
  expect(await page.locator(`[id="${description}"]`).textContent()).toBe('Enter a city.');
  expect((await logged('b'))[0]).toBe('form.reject');

  await field('City').fill('London');
  expect(await invalid()).toEqual(['contact.email', 'basket.fern']);
});

test('a coupon fails or succeeds, and counts only until it is edited', async () => {
  await field('Coupon').fill('WEEDS');
  await field('Coupon').press('Enter');
  await shows('Checking…');
  await letShopAnswer();
  await shows('“WEEDS” is not a coupon.');
  expect(await logged('b')).toEqual(['coupon.failure', 'coupon.request', 'field.change']);

  await field('Coupon').fill('TREE10');
  await button('Apply').click();
  await letShopAnswer();
  await shows('€46.80');

  await field('Coupon').fill('TREE1');
  await shows('€52.00');
});

test('an order is refused, mended and placed', async () => {
  await typeDetails();
  await field('Coupon').fill('TREE10');
  await button('Apply').click();
  await letShopAnswer();
  await shows('10% off.');
  await field('Bonsai').fill('3');
  await button('Place order').click();
  await letShopAnswer();
  expect(await page.getByRole('alert').textContent()).toBe('Only 2 bonsai are left.');
  if (process.env.SCREENSHOT)
    await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  await field('Bonsai').fill('2');
  await field('Bonsai').press('Enter');
  await shows('Placing order…');
  // A second Enter must not send a second order.
  await field('Bonsai').press('Enter');
  await letShopAnswer();
  await shows('Order 1001 is on its way');
  await shows('€81.00, to Ada Lovelace in London.');

  expect((await logged('b')).slice(0, 5)).toEqual([
    'order.success',
    'order.request',
    'field.change',
    'order.failure',
    'order.request',
  ]);
  expect((await attributes('.log li', 'class')).slice(0, 4)).toEqual([
    'success',
    'request',
    null,
    'failure',
  ]);
  expect(JSON.parse((await logged('code'))[1])).toEqual({
    contact: { name: 'Ada Lovelace', email: 'ada@example.com' },
    shipping: { address: { street: '12 Elm Row', city: 'London', postcode: 'N1 7AA' } },
    basket: { fern: '1', bonsai: '2' },
    coupon: 'TREE10',
    percentOff: 10,
  });

  await button('Start again').click();
  expect(await field('Name').inputValue()).toBe('');
  await shows('€52.00');
});
