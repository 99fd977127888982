import assert from 'node:assert/strict';
import { asLoaded, range } from '../data';
import { defineJob, OURS, repeat, type Workload } from './job';

/** From the text of a URL-encoded body to a tree, so that decoding is on the clock for everyone. */
type Parse = (body: string, syntax: Syntax) => unknown;
type Syntax = 'index' | 'dot';

const buyer = { name: 'Åse Berg', email: 'ase@example.com', street: 'Storgata 1', city: 'Tromsø' };

function nameOf(keys: string[], syntax: Syntax): string {
  return keys.reduce((name, key) => (syntax === 'dot' ? `${name}.${key}` : `${name}[${key}]`));
}

/** An order of 60 fields. It has no `target`, which is held against the fastest peer: ours is 1.5× qs. */
function orderForm(syntax: Syntax): Workload<Parse> {
  const lines = range(14).map((line) => ({
    sku: `tea-${line}`,
    count: `${line + 1}`,
    price: '4.50',
    note: 'wrap as a gift',
  }));
  const fields = (keys: string[], values: object): [string, string][] =>
    Object.entries(values).map(([key, value]) => [nameOf([...keys, key], syntax), value]);
  const entries = [
    ...fields(['buyer'], buyer),
    ...lines.flatMap((line, position) => fields(['lines', `${position}`], line)),
  ];
  const [body] = asLoaded([`${new URLSearchParams(entries)}`] as const);
  return {
    setUp: (parse) =>
      repeat(
        20,
        () => parse(body, syntax),
        // Some peers give objects with no prototype.
        (result) => assert.deepEqual(asLoaded(result), { buyer, lines }),
      ),
  };
}

export const parseForm = defineJob<Parse>({
  contenders: {
    async [OURS]() {
      const access = await import('@keytree/access');
      return (body) => access.parseForm(new URLSearchParams(body));
    },
    async qs() {
      const { default: qs } = await import('qs');
      return (body, syntax) => qs.parse(body, { allowDots: syntax === 'dot' });
    },
    async picoquery() {
      const { parse } = await import('picoquery');
      return (body, nestingSyntax) => parse(body, { nestingSyntax });
    },
  },
  workloads: {
    '60 fields, brackets': orderForm('index'),
    '60 fields, dots': orderForm('dot'),
  },
});
