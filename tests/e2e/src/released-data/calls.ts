// One or more calls of every function of the libraries. Where a function returns another, that is called too.
import type { Case } from './cases';

/** The functions of one library, of whichever release. Each takes and gives whatever it is called with. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- these calls are plain JavaScript
export type Untyped = any;

export type Call = (call: Untyped, input: Record<keyof Case, Untyped>) => unknown;

const walk = { caller: 'walk', isBranch: (value: unknown) => typeof value === 'object' && !!value };
const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
const same = (value: unknown): unknown => value;
const toPayload = (_: unknown, { payload }: { payload: unknown }): unknown => payload;
const creatorOf = (type: string): object =>
  Object.assign((payload: unknown) => ({ type, payload }), { type, match: Boolean });

/** The actions that a thunk dispatches. */
async function dispatchedBy(thunk: (dispatch: unknown) => Promise<unknown>): Promise<unknown[]> {
  const actions: unknown[] = [];
  await thunk((action: unknown) => actions.push(action));
  return actions;
}

function visited(visitLeaves: Untyped, tree: unknown): unknown[] {
  const leaves: unknown[] = [];
  visitLeaves(tree, walk, (leaf: unknown, path: string) => leaves.push(leaf, path));
  return leaves;
}

const ofData: Call[] = [(call, { data }) => call(data)];
const ofKey: Call[] = [(call, { key }) => call(key), (call, { value }) => call(value)];
const ofPath: Call[] = [(call, { path }) => call(path), (call, { keys }) => call(keys)];
const ofBoth: Call[] = [(call, { data, edited }) => call(data, edited)];
const atPath: Call[] = [
  (call, { data, path }) => call(data, path),
  (call, { data, keys }) => call(data, keys),
];
const toPath: Call[] = [
  (call, { data, path, value }) => call(data, path, value),
  (call, { data, keys, value }) => call(data, keys, value),
];
const atPattern: Call[] = [(call, { data, pattern }) => call(data, pattern)];
const atPatterns: Call[] = [
  (call, { data, pattern }) => call(data, [pattern]),
  (call, { data, keys, key }) => call(data, [keys, ['password'], [key]]),
  (call, { data, value, key }) => call({ data, value }, [`*.${key}`]),
];

const asEnum: Record<string, Call[]> = {
  valueGuard: [(call, { data, value }) => call(data)(value)],
  valuesOf: ofData,
};

/** For each library and function, its calls. */
export const CALLS: Record<string, Record<string, Call[]>> = {
  core: {
    escapeKey: ofKey,
    isIndex: ofKey,
    isKey: ofKey,
    isObject: ofData,
    isPlainObject: ofData,
    joinPath: ofPath,
    labelStyle: [(call, { data }) => call('style', data).separator],
    mapLeaves: [
      (call, { data }) => call(data, walk, (leaf: unknown, path: string) => [leaf, path]),
    ],
    parsePath: ofPath,
    setOwn: [(call, { data, key, value }) => call(data, key, value)],
    ...asEnum,
    visitLeaves: [(call, { data }) => visited(call, data)],
  },
  access: {
    acceptPatch: [
      (call, { data, pointer, pattern, value }) =>
        call(data, [{ op: 'add', path: pointer, value }], { allow: [pattern] }),
    ],
    applyPatch: [
      ...['add', 'remove', 'replace', 'test'].map(
        (op): Call =>
          (call, { data, pointer, value }) =>
            call(data, [{ op, path: pointer, value }]),
      ),
      (call, { data, pointer }) => call(data, [{ op: 'move', from: pointer, path: '/id' }]),
      (call, { data, pointer }) => call(data, [{ op: 'copy', from: pointer, path: '/id' }]),
      (call, { data, edited }) => call(data, [{ op: 'test', path: '', value: edited }]),
      (call, { data, pointer, pattern }) =>
        call(data, [{ op: 'remove', path: pointer }], { allow: [pattern] }),
    ],
    changedPaths: ofBoth,
    changedProperties: ofBoth,
    createDeepEnumFullMutable: [(call, { data, path, value }) => call(data)[2](path, value)],
    createDeepEnumInterface: ofData,
    createDeepEnumWithGet: [(call, { data, path }) => call(data)[1](path)],
    createDeepGet: [(call, { data, path }) => call(data, path)()],
    createDeepSet: [(call, { data, path, value }) => call(data, path)(value)],
    createGet: [(call, { data, path }) => call(data)(path)],
    createSet: [(call, { data, path, value }) => call(data)(path, value)],
    deepEnumConstant: ofData,
    diff: [...ofBoth, (call, { data, edited }) => call(data, edited, { rowKey: 'id' })],
    diffWithTests: [(call, { data, edited }) => call(data, edited, { rowKey: 'id' })],
    flatten: ofData,
    fromPointer: [(call, { pointer }) => call(pointer)],
    get: [...atPath, ...toPath],
    getAll: atPattern,
    getDeepKeyValues: ofData,
    getDeepPaths: ofData,
    getDeepValues: ofData,
    has: atPath,
    issuePath: [(call, { keys }) => call({ message: 'Wrong', path: keys })],
    isWithin: [(call, { path, pattern }) => call(path, pattern)],
    matchPaths: atPattern,
    omit: atPatterns,
    parseForm: [
      ...ofData,
      (call, { path, data, value }) =>
        call([
          [path, data],
          [path, value],
          ['more[]', ''],
        ]),
    ],
    pathsOf: [(call, { keys }) => keys.reduce((tree: Untyped, key: string) => tree[key], call())()],
    pick: atPatterns,
    set: toPath,
    setAll: [(call, { data, pattern, value }) => call(data, pattern, value)],
    setImmutable: toPath,
    setMutable: toPath,
    toBracketPath: ofPath,
    toDotPath: ofPath,
    toPointer: ofPath,
    unflatten: [...ofData, (call, { path, data, value }) => call({ [path]: data, more: value })],
    unset: atPath,
    unsetMutable: atPath,
  },
  mirror: {
    ...asEnum,
    deepKeyMirror: [
      ...ofData,
      (call, { data }) => call(data, { unique: true }),
      (call, { data, key }) => call(data, { prefix: key, makeUpperCase: true, freeze: true }),
      (call, { data, value }) => call(data, value),
    ],
    translationKeys: [...ofData, (call, { data, key }) => call(data, { namespace: key })],
  },
  matrix: {
    ...asEnum,
    matrix: [
      (call, { keys }) => call([keys, [300, 1295]], { unique: true }),
      (call, { keys, value }) => call([keys, keys], value),
    ],
  },
  redux: {
    addMeta: [(call, { data, value }) => call(value, { type: 'GO', payload: data }), ...ofBoth],
    argListCreator: [(call, { data, keys, value }) => call('GO', keys)(data, value)],
    bindCreatorTree: [(call, { data, key }) => call({ [key]: creatorOf('GO') }, same)[key](data)],
    constantCreator: [(call, { data, key }) => call(key)(data)],
    contains: ofBoth,
    differs: [(call, { data, edited }) => call(edited, data, edited)],
    errorCreator: [(call, { data }) => call('GO')(data)],
    fromPayload: [(call, { data, key }) => call(key)(0, { type: 'GO', payload: data })],
    generateCreator: [
      (call, { data }) => call('GO', same)(data),
      (call, { data, value }) => call('GO', value)(data),
    ],
    generateCreatorTree: [
      ...ofData,
      (call, { data, key }) => Object.values<Untyped>(call({ [key]: same }))[0](data),
    ],
    identityCreator: [(call, { data }) => call('GO')(data)],
    keyMirror: ofPath,
    mapCreatorTree: [(call, { data, key }) => call(() => data, { [key]: creatorOf('GO') })],
    mapReducer: [
      (call, { data, keys, value }) =>
        call(data, () => keys, toPayload)(undefined, { type: 'GO', payload: value }),
    ],
    matchTypes: [
      (call, { data, key, pattern }) =>
        [data, { type: 'GO' }, { type: 'STOP' }].map(
          call({ [key]: creatorOf('GO'), stop: creatorOf('STOP') }, pattern),
        ),
    ],
    reducerCaseTest: [
      (call, { data }) =>
        call(Object.is, toPayload, { actions: [{ payload: data }], finalState: data }),
    ],
    reducerSeqTest: [
      (call, { data }) => call(Object.is, same, data, [{ actions: [{}], finalState: data }]),
    ],
    requestReducer: [
      (call, { data, edited, value }) =>
        [
          { type: 'ASK', payload: data, meta: { arg: data } },
          { type: 'GOT', payload: value, meta: { arg: edited } },
        ].reduce(
          call({
            request: creatorOf('ASK'),
            success: creatorOf('GOT'),
            failure: creatorOf('LOST'),
          }),
          undefined,
        ),
    ],
    requestThunk: [
      (call, { data }) => dispatchedBy(call(types, same)(data)),
      (call, { data, value }) => dispatchedBy(call(types, () => Promise.reject(value))(data)),
    ],
    switchReducer: [
      (call, { data, key, value }) =>
        [key, 'OTHER'].map((type) =>
          call(data, { [key]: toPayload })(undefined, { type, payload: value }),
        ),
    ],
    treeReducer: [
      (call, { data, key, value }) =>
        call(
          data,
          { [key]: creatorOf('GO') },
          { [key]: toPayload },
        )(undefined, { type: 'GO', payload: value }),
    ],
    withMeta: [(call, { data }) => call(same, creatorOf('GO'))(data)],
  },
  'compat-keymirror': {
    keyMirror: ofData,
    keyMirrorRecursive: [...ofData, (call, { data, key }) => call(data, key)],
    keyOf: ofData,
  },
};
