import { expect, test } from 'vitest';
import { countInstantiations } from './count-instantiations';
import { typeCases } from './type-costs';

test.each(typeCases.filter(({ budget }) => budget))(
  '$name on $workload stays within $budget instantiations',
  ({ budget, measure }) => {
    const { instantiations, rejected } = measure();
    expect(rejected).toBe(0);
    expect(instantiations).toBeGreaterThan(0);
    expect(instantiations).toBeLessThanOrEqual(budget);
  },
);

test('a wrong path counts as rejected', () => {
  const lines = [`get({ a: 1 }, 'a');`, `get({ a: 1 }, 'b');`];
  expect(countInstantiations(`import { get } from '@keytree/access';`, lines).rejected).toBe(1);
});
