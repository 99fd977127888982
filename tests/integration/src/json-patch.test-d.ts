import { applyPatch, diff } from '@keytree/access';
import * as fastJsonPatch from 'fast-json-patch';
import { expectTypeOf, test } from 'vitest';

const order = { lines: [{ qty: 1 }] };

test('a patch goes to fast-json-patch and comes from it, with no cast', () => {
  expectTypeOf(diff(order, order)).toExtend<fastJsonPatch.Operation[]>();
  expectTypeOf(fastJsonPatch.applyPatch(order, diff(order, order)).newDocument).toEqualTypeOf(
    order,
  );
  expectTypeOf(applyPatch(order, fastJsonPatch.compare(order, order))).toBeUnknown();
});
