import { test } from 'vitest';
import { Field, type Order } from '../order';
import type { Form } from './form';
import { NumberField } from './number-field';
import { TextField } from './text-field';

declare const order: Form<Order>;
declare const profile: Form<{ age: number; links?: { site: string } }>;
type Thread = { text: string; replies: Thread[] };
declare const thread: Form<Thread>;
declare const index: number;

test('a text field takes a path to a string, in a form of any type', () => [
  <TextField form={order} path={Field.address.city} label="City" />,
  <TextField form={order} path={`lines.${index}.tag`} label="Gift tag" />,
  <TextField form={profile} path="links.site" label="Website" />,
  <TextField form={thread} path="replies.0.replies.1.replies.2.text" label="Reply" />,
]);

test('a path to a number is a compile error in a text field', () => [
  // @ts-expect-error A quantity is a number.
  <TextField form={order} path={`lines.${index}.count`} label="Quantity" />,
  // @ts-expect-error An age is a number.
  <TextField form={profile} path="age" label="Age" />,
]);

test('so is any other path that cannot take what a user types', () => [
  // @ts-expect-error A plant is one of three strings.
  <TextField form={order} path="lines.0.plant" label="Plant" />,
  // @ts-expect-error An address is an object.
  <TextField form={order} path="address" label="Address" />,
  // @ts-expect-error The path has a typo.
  <TextField form={order} path="address.ctiy" label="City" />,
  // @ts-expect-error The path belongs to another form.
  <TextField form={profile} path={Field.address.city} label="City" />,
]);

test('a number field takes only a path to a number', () => [
  <NumberField form={order} path={`lines.${index}.count`} label="Quantity" />,
  <NumberField form={profile} path="age" label="Age" />,
  // @ts-expect-error A city is a string.
  <NumberField form={order} path={Field.address.city} label="City" />,
]);
