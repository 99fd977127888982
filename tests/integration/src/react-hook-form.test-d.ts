import { createDeepEnumInterface, pathsOf } from '@keytree/access';
import { useFieldArray, useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';

interface Order {
  buyer: { name: string; age: number };
  items: { name: string }[];
}
declare const blank: Order;
declare const index: number;
const { control, getValues, register } = useForm<Order>();

test("an enum's leaves are field names", () => {
  const Field = createDeepEnumInterface(blank);
  expectTypeOf(register(Field.buyer.name).name).toEqualTypeOf<'buyer.name'>();
  expectTypeOf(getValues(Field.buyer.age)).toEqualTypeOf<number>();
  useFieldArray({ control, name: Field.items });
  // @ts-expect-error This leaf belongs to another form.
  register(createDeepEnumInterface({ seller: '' }).seller);
});

test('so are the paths of pathsOf', () => {
  const order = pathsOf<Order>();
  expectTypeOf(register(order.items[2].name()).name).toEqualTypeOf<'items.2.name'>();
  const item = order.items[index];
  if (item) expectTypeOf(getValues(item.name())).toEqualTypeOf<string>();
  // @ts-expect-error This path belongs to another form.
  register(pathsOf<{ seller: string }>().seller());
});
