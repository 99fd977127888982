// The checkout example, against a server that rejects, conflicts, hangs and drops connections.
import { describe, expect, test } from 'vitest';
import {
  button,
  field,
  fillInDetails,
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

openCheckoutForEachTest();

const NO_ANSWER = 'The shop did not answer. Check your connection and try again.';
const UNREADABLE = 'The shop’s answer could not be read. Try again.';

const typed = () => page.locator('input').evaluateAll((all) => all.map(({ value }) => value));
const passTimeout = () => page.clock.runFor(10_000);
const answerWith = (status, type, body) => (_, response) =>
  response.writeHead(status, { 'content-type': type }).end(body);
const rejectWith = (status, message) =>
  answerWith(status, 'application/json', JSON.stringify({ message }));

/** Lets the shop handle the next request, and resolves to a function that delivers its answer. */
const holdAnswer = () =>
  new Promise((resolve) => {
    server.intercept = (_, response, next) => {
      server.intercept = undefined;
      const end = response.end.bind(response);
      response.end = (body) => resolve(() => end(body));
      next();
    };
  });

/** Places an order whose answer comes too late, and returns the function that delivers it. */
async function placeAndTimeOut() {
  await fillInDetails();
  const held = holdAnswer();
  await button('Place order').click();
  const deliver = await held;
  await passTimeout();
  await shows(NO_ANSWER);
  return deliver;
}

describe.each([
  ['status 403', rejectWith(403, 'Your account is locked.'), 'Your account is locked.'],
  ['status 409', rejectWith(409, 'A price has changed.'), 'A price has changed.'],
  ['status 422', rejectWith(422, 'We do not deliver there.'), 'We do not deliver there.'],
  ['an HTML error page', answerWith(502, 'text/html', '<h1>Bad Gateway</h1>'), UNREADABLE],
  ['an HTML page with status 200', answerWith(200, 'text/html', '<h1>Log in</h1>'), UNREADABLE],
  ['JSON of another shape', answerWith(200, 'application/json', '{}'), UNREADABLE],
  ['a dropped connection', (request) => request.socket.destroy(), NO_ANSWER],
  ['no answer', passTimeout, NO_ANSWER],
])('%s', (_, fault, message) => {
  test('is explained, loses nothing that was typed, and can be retried', async () => {
    await fillInDetails();
    await field('Coupon').fill('TREE10');
    const before = await typed();

    server.intercept = fault;
    await button('Apply').click();
    await page.locator('.coupon').getByText(message).waitFor();
    await button('Place order').click();
    expect(await page.getByRole('alert').textContent()).toBe(message);
    expect(await typed()).toEqual(before);
    expect(await field('Name').isEditable()).toBe(true);

    server.intercept = undefined;
    await button('Apply').click();
    await shows('10% off.');
    await button('Place order').click();
    await shows('Order 1001 is on its way');
  });
});

test('an answer that stops halfway times out too', async () => {
  await fillInDetails();
  server.intercept = (_, response) => response.writeHead(201).write('{"number":');
  // The page must have the headers before the clock moves, or it would time out waiting for them.
  await page.evaluate(() => {
    const { json } = Response.prototype;
    Response.prototype.json = function () {
      window.isReading = true;
      return json.call(this);
    };
  });
  await button('Place order').click();
  await expect.poll(() => page.evaluate('window.isReading'), { timeout: 30_000 }).toBe(true);
  await passTimeout();
  await shows(UNREADABLE);
});

test('the patch that is shown is the body that is sent', async () => {
  await fillInDetails();
  await button('Remove Fern').click();
  await button('Add Cactus').click();
  const shown = await patch();
  const request = page.waitForRequest('**/api/order');
  await button('Place order').click();

  const sent = (await request).postDataJSON();
  const toLine = ({ op, path, value }) => `${op} ${path} ${JSON.stringify(value) ?? ''}`.trim();
  expect(sent.map(toLine)).toEqual(shown);
  await shows('€47.00, to Ada Lovelace in London.');
});

test('a double click sends one order, and nothing changes it while it is being sent', async () => {
  await fillInDetails();
  const before = await typed();
  const held = holdAnswer();
  await button('Place order').dblclick();
  const deliver = await held;

  for (const name of ['Add Cactus', 'Remove Fern', 'Undo'])
    await button(name).dispatchEvent('click');
  for (const key of ['x', 'Tab', 'Enter']) await field('Name').press(key);
  await shows('Placing order…');
  expect(await typed()).toEqual(before);

  deliver();
  await shows('Order 1001 is on its way');
  expect((await logged('b')).filter((type) => type === 'order.request')).toHaveLength(1);
});

test('a second Enter does not dismiss the receipt', async () => {
  await fillInDetails();
  await field('City').press('Enter');
  await shows('Order 1001 is on its way');
  await page.keyboard.press('Enter');
  expect(await page.locator('h2:focus').allTextContents()).toEqual(['Order 1001 is on its way']);
});

test('an order whose answer came too late is placed once, and the next order is a new one', async () => {
  const deliver = await placeAndTimeOut();
  deliver();
  await button('Place order').click();
  await shows('Order 1001 is on its way');
  expect((await logged('b')).filter((type) => type === 'order.success')).toHaveLength(1);

  await button('Start again').click();
  await fillInDetails();
  await button('Place order').click();
  await shows('Order 1002 is on its way');
});

test('editing an order that was placed after all is a conflict, which Undo resolves', async () => {
  await placeAndTimeOut();
  await quantity(0).fill('5');
  await button('Place order').click();
  await shows(
    'Order 1001 was placed before your latest changes. Undo them and try again to see its receipt.',
  );
  expect(await quantity(0).inputValue()).toBe('5');

  await undo();
  await button('Place order').click();
  await shows('Order 1001 is on its way');
  await shows('€52.00, to Ada Lovelace in London.');
});

test('a slow coupon leaves the form usable, and its answer counts only for its own code', async () => {
  const held = holdAnswer();
  await field('Coupon').fill('TREE10');
  await button('Apply').dblclick();
  const deliver = await held;
  await shows('Checking…');
  await field('Coupon').fill('WEEDS');

  deliver();
  await shows('coupon.success');
  expect(await total()).toBe('Total for 2 plants €52.00');
  expect((await logged('b')).filter((type) => type === 'coupon.request')).toHaveLength(1);
  await undo();
  expect(await total()).toBe('Total for 2 plants €46.80');
});
