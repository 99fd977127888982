import { issuePath } from '@keytree/access';
import { orderSchema, type Order } from './order';

/** The error of each invalid field, by the path that is also its name: `'lines.0.count'`. */
export function validate(order: Order): Map<string, string> {
  const issues = orderSchema.safeParse(order).error?.issues ?? [];
  return new Map(issues.map((issue) => [issuePath(issue) ?? '', issue.message]));
}
