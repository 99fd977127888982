import { expect, it } from 'vitest';
import { compile } from './compile';

it('lets a consumer export a thunk with options or a generic run, without naming core', () => {
  const { errors, declarations } = compile(`
    import { requestReducer, requestThunk } from '@keytree/redux';

    const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
    declare function getPage<T>(url: string): Promise<{ items: T[]; at: Date }>;

    export const load = requestThunk(types, getPage, { requestIds: true, toError: () => 404 });
    export const { request, success, failure } = load;
    export const tracked = requestReducer(load);
    export const fromRun = <TRun extends (id: number) => unknown>(run: TRun) => requestThunk(types, run);
    export const fromToError = <TError>(toError: (thrown: unknown) => TError) => {
      const thunk = requestThunk(types, getPage, { toError });
      return [thunk, requestReducer(thunk)] as const;
    };
  `);
  expect(errors).toEqual([]);
  expect(declarations).not.toMatch(/\bany\b|\/dist\/|@keytree\/core/);
});
