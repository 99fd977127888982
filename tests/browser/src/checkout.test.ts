import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  browser,
  button,
  complaints,
  field,
  fillInDetails,
  line,
  logged,
  openCheckoutForEachTest,
  page,
  patch,
  quantity,
  server,
  shows,
  total,
  undo,
} from './checkout-page';
import { example } from './checkout-server';

openCheckoutForEachTest();

const PHONE = { width: 360, height: 740 };

const giftTag = (index) => line(index).getByLabel('Gift tag');
const attributes = (selector, name) =>
  page.locator(selector).evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), name);
const invalid = () => attributes('[aria-invalid=true]', 'name');
const marked = () => attributes('.changed ~ input', 'name');
const changes = () => page.locator('.changes li:not(.test)').allTextContents();
const overflowing = () =>
  page
    .locator('html, .card, .line, .field, .coupon, p, li')
    .evaluateAll((all) =>
      all
        .filter((one) => one.scrollWidth > one.clientWidth)
        .map((one) => one.className || one.tagName),
    );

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
  await unguarded.goto(server.origin);
  expect(await probe(unguarded)).toEqual([1, 1]);
  await unguarded.close();

  expect(await probe(page)).toEqual(['EvalError', 'EvalError']);
  // The other tests rely on hearing of every violation.
  const violations = () => complaints.filter((text) => text === 'Blocked eval');
  await expect.poll(violations, { timeout: 30_000 }).toHaveLength(2);
  complaints.length = 0;
});

test('each field is named by its path, which its actions carry', async () => {
  await field('City').pressSequentially('Os');

  expect(await attributes('input', 'name')).toEqual([
    'lines.0.tag',
    'lines.0.count',
    'lines.1.tag',
    'lines.1.count',
    'contact.name',
    'contact.email',
    'address.street',
    'address.city',
    'coupon',
  ]);
  expect(await logged('b')).toEqual(['field.change', 'field.change']);
  expect((await logged('code')).map((text) => JSON.parse(text))).toEqual([
    { path: 'address.city', value: 'Os' },
    { path: 'address.city', value: 'O' },
  ]);
});

test('an invalid form is not sent, and says what to correct', async () => {
  await fillInDetails();
  await field('Email').fill('ada@');
  await field('City').clear();
  await quantity(1).fill('0');
  expect(await invalid()).toEqual([]);
  await button('Place order').click();

  await shows('Enter 1 to 99.');
  expect(await invalid()).toEqual(['lines.1.count', 'contact.email', 'address.city']);
  expect(await attributes(':focus', 'name')).toEqual(['lines.1.count']);
  const description = await field('City').getAttribute('aria-describedby');
  expect(await page.locator(`[id="${description}"]`).textContent()).toBe('Enter a city.');
  expect((await logged('b'))[0]).toBe('form.reject');

  await field('City').fill('London');
  expect(await invalid()).toEqual(['lines.1.count', 'contact.email']);
});

test('lines are added, edited and removed, and the total follows', async () => {
  expect(await total()).toBe('Total for 2 plants €52.00');

  await button('Add Cactus').click();
  await quantity(2).fill('4');
  await giftTag(2).fill('For Mary');
  await shows('Cactus €36.00');
  expect(await total()).toBe('Total for 6 plants €88.00');

  await button('Remove Fern').click();
  expect(await attributes('.line', 'aria-label')).toEqual(['Bonsai', 'Cactus']);
  expect(await giftTag(1).inputValue()).toBe('For Mary');
  expect(await total()).toBe('Total for 5 plants €74.00');

  await button('Remove Cactus').click();
  expect(await attributes(':focus', 'id')).toEqual(['lines']);
  expect(await total()).toBe('Total for 1 plant €38.00');
});

test.each([
  ['', '€38.00'],
  ['-2', '€38.00'],
  ['1.5', '€52.00'],
  ['100', '€1,438.00'],
])('the quantity "%s" is invalid, and the total is still a price', async (typed, price) => {
  await quantity(0).clear();
  await quantity(0).pressSequentially(typed);
  await button('Place order').click();

  await line(0).getByText('Enter 1 to 99.').waitFor();
  expect(await quantity(0).inputValue()).toBe(typed);
  expect(await page.locator('output').textContent()).toBe(price);
});

test('an error moves with its line, and an empty basket has one of its own', async () => {
  await fillInDetails();
  await giftTag(1).fill('With love from all of us');
  await button('Place order').click();
  await shows('Use at most 20 characters.');
  expect(await invalid()).toEqual(['lines.1.tag']);

  await button('Remove Fern').click();
  expect(await invalid()).toEqual(['lines.0.tag']);

  await button('Remove Bonsai').click();
  await button('Place order').click();
  await shows('Add at least one plant.');
  expect(await attributes(':focus', 'id')).toEqual(['lines']);
  expect(await logged('b')).not.toContain('order.request');
});

test('each changed field is marked, and the patch says the same', async () => {
  await shows('Nothing has changed yet.');

  await field('City').fill('Oslo');
  await quantity(1).fill('2');
  await button('Add Cactus').click();
  expect(await marked()).toEqual(['lines.1.count', 'lines.2.tag', 'lines.2.count', 'address.city']);
  expect(await patch()).toEqual([
    'test /lines/1/id 2',
    'test /lines/1/count 1',
    'replace /lines/1/count 2',
    'add /lines/2 {"id":3,"plant":"Cactus","tag":"","count":1}',
    'test /address/city ""',
    'replace /address/city "Oslo"',
  ]);

  await field('City').clear();
  await quantity(1).fill('1');
  await button('Remove Cactus').click();
  expect([await marked(), await patch()]).toEqual([[], []]);
});

test('a line keeps its own marks when the one above it goes', async () => {
  await giftTag(1).fill('For Mary');
  await button('Remove Fern').click();
  expect(await marked()).toEqual(['lines.0.tag']);
  expect(await changes()).toEqual(['remove /lines/0', 'replace /lines/0/tag "For Mary"']);

  await button('Remove Bonsai').click();
  await button('Add Fern').click();
  expect(await marked()).toEqual(['lines.0.tag', 'lines.0.count']);
});

test('Undo takes back one edit at a time, and what was typed into a field as one', async () => {
  await giftTag(0).pressSequentially('For Mary');
  await button('Remove Fern').click();
  await field('Name').pressSequentially('Ada');
  // This changes nothing in the end, so it is no step.
  await field('City').fill('O');
  await field('City').clear();
  await button('Add Cactus').click();

  await undo();
  expect(await attributes('.line', 'aria-label')).toEqual(['Bonsai']);
  await undo();
  expect(await changes()).toEqual(['remove /lines/0']);
  await undo();
  expect(await attributes('.line', 'aria-label')).toEqual(['Fern', 'Bonsai']);
  expect(await giftTag(0).inputValue()).toBe('For Mary');
  await undo();
  await shows('Nothing has changed yet.');
  expect(await button('Undo').isDisabled()).toBe(true);
});

test.each([
  ['text', () => field('City'), '', 'Oslo'],
  ['number', () => quantity(0), '1', ''],
])('leaving a %s field ends a step of Undo', async (_, input, initial, typed) => {
  await input().fill(typed);
  await input().press('Tab');
  await input().fill(initial);
  expect(await button('Undo').isDisabled()).toBe(false);

  await undo();
  expect(await input().inputValue()).toBe(typed);
  await undo();
  expect(await input().inputValue()).toBe(initial);
});

test.each([
  ['an invalid form', 'ada@', 'Enter an email like ada@example.com.'],
  ['an order', 'ada@example.org', 'Only 2 bonsai are left.'],
])(
  'submitting %s ends a step of Undo, though the field keeps the focus',
  async (_, typed, error) => {
    await fillInDetails();
    await quantity(1).fill('3');
    await field('Email').fill(typed);
    await field('Email').press('Enter');
    await shows(error);
    await field('Email').fill('ada@example.net');

    await undo();
    expect(await field('Email').inputValue()).toBe(typed);
  },
);

test('Undo brings back an applied coupon with its discount, even after another was tried', async () => {
  await field('Coupon').fill('TREE10');
  await field('Coupon').press('Enter');
  await shows('10% off.');

  await field('Coupon').fill('TREE1');
  await shows('€52.00');
  await undo();
  expect(await field('Coupon').inputValue()).toBe('TREE10');
  expect(await total()).toBe('Total for 2 plants €46.80');

  await field('Coupon').fill('WEEDS');
  await button('Apply').click();
  await shows('“WEEDS” is not a coupon.');
  await undo();
  expect(await total()).toBe('Total for 2 plants €46.80');
  await shows('10% off.');
});

test.each(['constructor', '__proto__'])(
  'the coupon "%s" is a code like any other',
  async (code) => {
    await field('Coupon').fill(code);
    expect(await page.locator('.coupon p').textContent()).toBe('Try TREE10.');
    await button('Apply').click();
    await shows(`“${code}” is not a coupon.`);
  },
);

test('Undo clears a failed order, and ends a discount only with its coupon', async () => {
  await fillInDetails();
  await field('Coupon').fill('TREE10');
  await button('Apply').click();
  await shows('10% off.');
  await quantity(1).fill('3');
  await button('Place order').click();
  await shows('Only 2 bonsai are left.');

  await field('Name').press('Tab');
  expect(await page.getByRole('alert').count()).toBe(1);
  await undo();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await total()).toBe('Total for 2 plants €46.80');
  await undo();
  expect(await total()).toBe('Total for 2 plants €52.00');
});

test('the stock counts every line of a plant, and removing one clears the failure', async () => {
  await fillInDetails();
  await button('Add Bonsai').click();
  await quantity(2).fill('2');
  await button('Place order').click();
  await shows('Only 2 bonsai are left.');

  await button('Remove Bonsai').last().click();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('on a phone, nothing sticks out of the form or the page', async () => {
  await page.setViewportSize(PHONE);
  await quantity(0).fill('100');
  await button('Place order').click();
  await shows('Enter 1 to 99.');

  expect(await overflowing()).toEqual([]);
});

test('on a phone, a word of 60 characters wraps wherever it shows', async () => {
  const word = 'W'.repeat(60);
  await page.setViewportSize(PHONE);
  await fillInDetails();
  for (const label of ['Name', 'Street', 'City', 'Coupon']) await field(label).fill(word);
  await button('Apply').click();
  await shows(`“${word}” is not a coupon.`);
  expect(await overflowing()).toEqual([]);

  await button('Place order').click();
  await page.getByRole('alert').getByText(word).waitFor();
  expect(await overflowing()).toEqual([]);

  await field('Coupon').clear();
  await button('Place order').click();
  await shows(`€52.00, to ${word} in ${word}.`);
  expect(await overflowing()).toEqual([]);
});

test('a coupon fails or succeeds, and counts only until it is edited', async () => {
  await field('Coupon').fill('WEEDS');
  await field('Coupon').press('Enter');
  await shows('“WEEDS” is not a coupon.');
  expect(await logged('b')).toEqual(['coupon.failure', 'coupon.request', 'field.change']);

  await field('Coupon').fill('TREE10');
  await button('Apply').click();
  await shows('€46.80');

  await field('Coupon').fill('TREE1');
  await shows('€52.00');
});

test('a coupon that was not applied counts when the order is placed, or fails it', async () => {
  await fillInDetails();
  await field('Coupon').fill('WEEDS');
  await button('Place order').click();
  await shows('“WEEDS” is not a coupon.');

  await field('Coupon').fill('TREE10');
  await button('Place order').click();
  await shows('€46.80, to Ada Lovelace in London.');
});

test('an order is rejected, corrected and placed', async () => {
  await fillInDetails();
  await giftTag(1).fill('For Charles');
  await field('Coupon').fill('TREE10');
  await button('Apply').click();
  await shows('10% off.');
  await quantity(1).fill('3');
  await button('Place order').click();
  expect(await page.getByRole('alert').textContent()).toBe('Only 2 bonsai are left.');
  if (process.env.SCREENSHOT)
    await page.screenshot({ path: join(example, 'screenshot.png'), fullPage: true });

  await quantity(1).fill('2');
  await quantity(1).press('Enter');
  await shows('Order 1001 is on its way');
  await shows('€81.00, to Ada Lovelace in London.');
  await button('Undo').dispatchEvent('click');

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
  expect(await changes()).toEqual([
    'replace /lines/1/tag "For Charles"',
    'replace /lines/1/count 2',
    'replace /contact/name "Ada Lovelace"',
    'replace /contact/email "ada@example.com"',
    'replace /address/street "12 Elm Row"',
    'replace /address/city "London"',
    'replace /coupon "TREE10"',
  ]);

  await button('Start again').click();
  expect(await field('Name').inputValue()).toBe('');
  expect(await patch()).toEqual([]);
  expect(await button('Undo').isDisabled()).toBe(true);
  await shows('€52.00');
});
