import { createDeepEnumInterface } from '@keytree/access';
import { z } from './zod.ts';

export const plantSchema = z.enum(['Fern', 'Bonsai', 'Cactus']);

const required = (error: string): z.ZodString => z.string().trim().min(1, error);

const lineSchema = z.object({
  id: z.int(),
  plant: plantSchema,
  tag: z.string().max(20, 'Use at most 20 characters.'),
  count: z.int('Enter 1 to 99.').min(1).max(99),
});

/** The fields are in the order of the form, so the first issue is the first on the page. */
export const orderSchema = z.object({
  lines: z.array(lineSchema).min(1, 'Add at least one plant.'),
  contact: z.object({
    name: required('Enter your name.'),
    email: z.email('Enter an email like ada@example.com.'),
  }),
  address: z.object({ street: required('Enter a street.'), city: required('Enter a city.') }),
  coupon: z.string(),
});

export type Plant = z.infer<typeof plantSchema>;
export type Line = z.infer<typeof lineSchema>;
export type Order = z.infer<typeof orderSchema>;

export const initialOrder: Order = {
  lines: [
    { id: 1, plant: 'Fern', tag: '', count: 1 },
    { id: 2, plant: 'Bonsai', tag: '', count: 1 },
  ],
  contact: { name: '', email: '' },
  address: { street: '', city: '' },
  coupon: '',
};

/** A line whose id is not among these lines, nor among the initial ones that may have gone. */
export function newLine(plant: Plant, lines: Line[]): Line {
  const ids = [...initialOrder.lines, ...lines].map(({ id }) => id);
  return { id: Math.max(...ids) + 1, plant, tag: '', count: 1 };
}

/** `Field.address.city` is `'address.city'`, as a value and as a type. */
export const Field = createDeepEnumInterface(initialOrder);
