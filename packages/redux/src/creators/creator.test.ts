import { describe, expect, it } from 'vitest';
import {
  argListCreator,
  bindCreatorTree,
  constantCreator,
  errorCreator,
  generateCreator,
  generateCreatorTree,
  identityCreator,
  withMeta,
} from '..';

const makers = {
  constantCreator,
  identityCreator,
  errorCreator,
  argListCreator: (type) => argListCreator(type, ['a']),
  generateCreator: (type) => generateCreator(type, () => 1),
};

describe.each(
  Object.entries({
    ...makers,
    generateCreatorTree: (type) => generateCreatorTree({ [type]: null }).go,
    withMeta: (type) => withMeta(() => ({}), constantCreator(type)),
    bindCreatorTree: (type) => bindCreatorTree({ go: constantCreator(type) }, (sent) => sent).go,
  }),
)('a creator from %s', (_, make) => {
  const creator = make('GO');

  it('names its type', () => {
    expect([creator.type, creator.toString(), `${creator}`]).toEqual(['GO', 'GO', 'GO']);
  });

  it('makes a new plain object each time', () => {
    expect(Object.getPrototypeOf(creator())).toBe(Object.prototype);
    expect(creator()).not.toBe(creator());
  });

  it('matches its own actions among any values, detached', () => {
    const { match } = creator;
    const others = [{ type: 'STOP' }, { type: ['GO'] }, {}, 'GO', 0, null, undefined, creator];
    expect([creator(), { type: 'GO' }].map(match)).toEqual([true, true]);
    expect(others.filter(match)).toEqual([]);
  });
});

describe.each(Object.entries(makers))('%s', (name, make) => {
  it.each([[undefined], [null], [''], [7], [Symbol('GO')], [['GO']]])('throws for %o', (type) => {
    expect(() => make(type)).toThrow(
      new TypeError(`${name}: the type must be a non-empty string.`),
    );
  });
});
