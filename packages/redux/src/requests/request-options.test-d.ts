import { describe, expectTypeOf, it } from 'vitest';
import {
  generateCreator,
  matchTypes,
  requestReducer,
  requestThunk,
  treeReducer,
  type ActionOf,
  type Reducer,
  type RequestError,
  type RequestState,
  type RequestThunk,
} from '..';

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
const run = async (id: number) => `${id}`;
type Plain = RequestThunk<'ASK', 'GOT', 'LOST', [id: number], string>;

declare function logged<TArgs extends unknown[], TResult>(
  call: (...args: TArgs) => TResult,
): (...args: TArgs) => TResult;

describe('toError', () => {
  type Status = { status: number };
  const load = requestThunk(types, run, {
    toError: (thrown) => {
      expectTypeOf(thrown).toBeUnknown();
      return { status: Number(thrown) };
    },
  });

  it('types the failure wherever it is read', async () => {
    expectTypeOf(load.failure('no', 1).payload).toEqualTypeOf<Status>();
    const last = await load(1)(() => {});
    if (last.type === 'LOST') expectTypeOf(last.payload).toEqualTypeOf<Status>();
    treeReducer(0, load, {
      failure: (_, { payload }) => {
        expectTypeOf(payload).toEqualTypeOf<Status>();
        return payload.status;
      },
    });
    expectTypeOf(matchTypes({ load }, '*.failure')).guards.toEqualTypeOf<{
      type: 'LOST';
      error: true;
      payload: Status;
      meta: { arg: number };
    }>();
    type Tracked = Reducer<RequestState<number, string, Status>>;
    expectTypeOf(requestReducer(load)).toEqualTypeOf<Tracked>();
    expectTypeOf(logged(requestReducer)(load)).toEqualTypeOf<Tracked>();
  });

  it('may return any type', () => {
    const raw = requestThunk(types, run, { toError: (thrown) => thrown });
    expectTypeOf(requestReducer(raw)).toEqualTypeOf<
      Reducer<RequestState<number, string, unknown>>
    >();
    expectTypeOf(requestThunk(types, run, { toError: String }).failure(1, 1).payload).toBeString();
  });

  it('passes through a generic function', () => {
    const errorsOf = <TError>(toError: (thrown: unknown) => TError) => {
      const thunk = requestThunk(types, run, { toError });
      const all = treeReducer([] as TError[], thunk, { failure: (_, { payload }) => [payload] });
      return { all, latest: requestReducer(thunk) };
    };
    expectTypeOf(errorsOf(String)).toEqualTypeOf<{
      all: Reducer<string[]>;
      latest: Reducer<RequestState<number, string, string>>;
    }>();
  });

  it('must take whatever is thrown', () => {
    // @ts-expect-error Not only an `Error` can be thrown.
    requestThunk(types, run, { toError: (thrown: Error) => thrown.message });
    // @ts-expect-error It is not a function.
    requestThunk(types, run, { toError: true });
  });
});

describe('requestIds', () => {
  const load = requestThunk(types, run, { requestIds: true });

  it('is in the meta of all three actions, and in the state', () => {
    expectTypeOf<ActionOf<typeof load>['meta']['requestId']>().toBeString();
    expectTypeOf(load.request(1, 'a').meta).toEqualTypeOf<{ requestId: string }>();
    expectTypeOf(load.success('x', 1).meta).toEqualTypeOf<{ arg: number; requestId: string }>();
    const state = requestReducer(load)(undefined, { type: 'X' });
    expectTypeOf(state.requestId).toEqualTypeOf<string | undefined>();
    // @ts-expect-error Without the option, a creator takes no id.
    requestThunk(types, run).request(1, 'a');
  });

  it('can be turned on under annotations that do not know of it', () => {
    expectTypeOf(load).toExtend<Plain>();
    expectTypeOf(requestReducer(load)).toExtend<Reducer<RequestState<number, string>>>();
  });

  it('goes with the other options', () => {
    const options = { requestIds: true, toError: String, withStore: true } as const;
    const read = requestThunk(types, (_: undefined, store) => store.getState(), options);
    expectTypeOf(read.failure('no', undefined, 'a')).toEqualTypeOf<{
      type: 'LOST';
      error: true;
      payload: string;
      meta: { arg: undefined; requestId: string };
    }>();
  });
});

describe('with neither option', () => {
  const load = requestThunk(types, run);
  type Tracked = Reducer<RequestState<number, string>>;

  it('type arguments need not name them', () => {
    expectTypeOf(
      requestThunk<'ASK', 'GOT', 'LOST', [id: number], Promise<string>>(types, run),
    ).toEqualTypeOf<Plain>();
    expectTypeOf(requestReducer<number, string>(load)).toEqualTypeOf<Tracked>();
  });

  it('typeof gives the default error', () => {
    const withOptions = (options: Parameters<typeof requestThunk>[2]) =>
      requestThunk(types, run, { ...options });
    expectTypeOf(withOptions).returns.toEqualTypeOf<Plain>();
    expectTypeOf<ReturnType<typeof requestReducer>>().toEqualTypeOf<
      Reducer<RequestState<unknown, unknown>>
    >();
  });

  it('a function of two type parameters can stand in for requestReducer', () => {
    const spy: typeof requestReducer = <TArg, TData>(
      thunk: Parameters<typeof requestReducer<TArg, TData>>[0],
    ): Reducer<RequestState<TArg, TData>> => requestReducer(thunk);
    expectTypeOf([load].map(spy)).toEqualTypeOf<Tracked[]>();
  });

  it("a failure creator of one's own leaves the state's error as it is", () => {
    const failure = generateCreator('LOST', (error: RequestError) => ({ ...error, status: 500 }));
    expectTypeOf(requestReducer({ ...load, failure })).toEqualTypeOf<Tracked>();
  });
});
