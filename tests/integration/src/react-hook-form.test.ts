import { createDeepEnumInterface, pathsOf } from '@keytree/access';
import { createFormControl } from 'react-hook-form';
import { expect, test } from 'vitest';

test('react-hook-form finds the fields that our paths name', () => {
  const defaultValues = { buyer: { name: 'guest' }, items: [{ name: 'tea' }] };
  const form = createFormControl({ defaultValues });
  expect(form.getValues(createDeepEnumInterface(defaultValues).buyer.name)).toBe('guest');
  expect(form.getValues(pathsOf().items[0].name())).toBe('tea');
});
