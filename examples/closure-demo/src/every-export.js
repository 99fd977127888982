// Calls everything that keytree's packages export.
import * as access from '@keytree/access';
import { keyMirror, keyMirrorRecursive, keyOf } from '@keytree/compat-keymirror';
import { matrix } from '@keytree/matrix';
import {
  deepKeyMirror,
  DefaultConfig,
  translationKeys,
  valueGuard,
  valuesOf,
} from '@keytree/mirror';
import * as redux from '@keytree/redux';

const makeState = () => ({ owner: { petName: 'Rex', petAges: [3, 5] } });

const isSame = (one, other) => one === other;

function thrownBy(call) {
  try {
    return call();
  } catch (error) {
    return `${error.name}`;
  }
}

export function mirrors() {
  const options = { prefix: 'app', keyJoinString: '_', makeUpperCase: true, freeze: true };
  const shouted = deepKeyMirror(['kiwi'], { ...options, prependKeyPath: true });
  const nested = keyMirrorRecursive({ outerKey: { innerKey: null } });
  return [
    { soleKey: 1 }[keyMirror({ soleKey: null }).soleKey],
    { soleKey: 2 }[keyOf({ soleKey: null })],
    access.get({ outerKey: { innerKey: 3 } }, nested.outerKey.innerKey),
    access.get(makeState(), deepKeyMirror({ owner: { petName: null } }).owner.petName),
    shouted.kiwi,
    Object.isFrozen(shouted),
    thrownBy(() => deepKeyMirror(['twin', 'TWIN'], { makeUpperCase: true, unique: true })),
    DefaultConfig.keyJoinString,
    matrix([['visitor', 'crew'], ['fetchOne']], options).crew.fetchOne,
    valuesOf(shouted),
    valueGuard(nested)(nested.outerKey.innerKey),
  ];
}

export function accessors() {
  const state = makeState();
  const paths = access.createDeepEnumInterface(state);
  const { petName } = paths.owner;
  const [, read] = access.createDeepEnumWithGet(state);
  const [, readChanged, change] = access.createDeepEnumFullMutable(makeState());
  change(petName, 'Bo');
  return [
    read(petName),
    readChanged(petName),
    access.get(state, access.pathsOf().owner.petAges[1]()),
    access.get({ written: { outInFull: 1 } }, 'written.outInFull'),
    access.get(null, petName, 'fallback'),
    access.set(state, petName, (name) => name.toUpperCase()).owner.petName,
    access.setImmutable(state, petName, 'Rex') === state,
    access.setMutable(makeState(), petName, 'Cy').owner.petName,
    access.has(access.unset(state, petName), petName),
    access.createGet(state)(petName),
    access.createDeepGet(state, petName)(),
    access.createSet(state)(petName, 'Di') === state,
    access.createDeepSet(state, petName, { isMutable: true })('Ed') === state,
    access.getDeepPaths(state).map((path) => access.get(state, path)),
    access.getDeepValues(state),
    access.getDeepKeyValues(state)[petName],
    Object.isFrozen(access.deepEnumConstant(makeState()).owner),
    thrownBy(() => access.set(1, petName, 1)),
  ];
}

export function collections() {
  const order = { giftNote: 'hi', orderLines: [{ unitCost: 3 }, { unitCost: 4 }] };
  const doubled = access.setAll(order, 'orderLines.*.unitCost', (cost) => cost * 2);
  const catalogue = { basketPage: { thing_one: '1 thing', thing_other: 'things' } };
  return [
    access.getAll(doubled, 'orderLines.*.unitCost'),
    access.matchPaths(order, 'orderLines.*'),
    access.pick(order, ['giftNote']),
    access.omit(order, ['orderLines.*.unitCost']),
    access.changedPaths(order, doubled),
    access.flatten({ flatOuter: { flatInner: 1 } }),
    access.unflatten({ 'rowList.0.rowId': 7 }, { digitsAsIndexes: true }).rowList[0].rowId,
    access.unsetMutable({ goneSoon: 1, staysOn: 2 }, 'goneSoon'),
    access.issuePath({ message: 'Too low', path: ['orderLines', { key: 0 }] }),
    translationKeys(catalogue, { namespace: 'shop' }).basketPage.thing,
  ];
}

export function patches() {
  const before = { giftNote: 'hi', orderLines: [{ lineId: 1 }, { lineId: 2 }] };
  const after = { giftNote: 'ho', orderLines: [{ lineId: 2 }, { lineId: 1 }] };
  const patch = access.diff(before, after, { rowKey: 'lineId' });
  const received = JSON.parse('[{ "op": "copy", "from": "/giftNote", "path": "/cardText" }]');
  return [
    patch,
    access.applyPatch(before, patch, { allow: ['giftNote', 'orderLines'] }),
    access.applyPatch(before, received),
    access.acceptPatch(before, access.diffWithTests(before, after), { allow: ['*'] }).value,
    access.acceptPatch(before, received, { allow: [], allowTests: ['giftNote'] }).status,
    access.fromPointer(access.toPointer('rowList[0]')),
    access.changedProperties(before, after),
    [access.toDotPath('rowList[0]'), access.toBracketPath('rowList.0')],
    access.isWithin('rowList[0]', 'rowList.*'),
    access.parseForm([['tagList', 'new']], { lists: ['tagList'] }).tagList,
  ];
}

export function creators() {
  const tree = redux.generateCreatorTree(
    { BASKET: { PUT_IN: (item) => item, emptyOut: null, Pay: [() => 1, () => 2] } },
    { prefix: 'shop', keyJoinString: ':' },
  );
  const { putIn, emptyOut, pay } = tree.basket;
  const moved = redux.argListCreator('move', ['fromRow', 'toRow'])(1, 2);
  return [
    [putIn('a'), emptyOut(), pay(), putIn.type, String(putIn), putIn.match(pay())],
    redux.bindCreatorTree(tree, (action) => action.type).basket.emptyOut(),
    redux.mapCreatorTree((creator) => creator, tree).basket.pay(),
    redux.matchTypes(tree, '*.putIn')(putIn('a')),
    redux.treeReducer(0, tree, { basket: { pay: (n, { meta }) => n + meta } })(1, pay()),
    redux.keyMirror(['LISTED_NAME']).LISTED_NAME,
    [moved.payload.toRow, redux.fromPayload('fromRow')(0, moved)],
    [redux.constantCreator('a')(), redux.identityCreator('b')(1), redux.errorCreator('c')()],
    redux.withMeta(
      () => ({ id: 1 }),
      redux.generateCreator('d', () => 2),
    )(),
    redux.addMeta({ id: 2 }, { type: 'e' }),
  ];
}

export function reducers() {
  const Types = keyMirror({ COUNT_UP: null });
  const up = { type: Types.COUNT_UP, payload: 'row' };
  const counter = redux.switchReducer(0, { [Types.COUNT_UP]: (count) => count + 1 });
  return [
    counter(undefined, up),
    Object.values(redux.mapReducer({}, (state, { payload }) => [payload], counter)({}, up)),
    redux.reducerCaseTest(isSame, counter, { initialState: 1, actions: [up], finalState: 2 }),
    thrownBy(() => redux.reducerSeqTest(isSame, counter, 0, [{ actions: [up], finalState: 5 }])),
    redux.contains(makeState(), { owner: { petName: 'Rex' } }),
    redux.differs({ soleKey: 2 }, { soleKey: 1 }, { soleKey: 2 }),
  ];
}

export async function requests() {
  const types = matrix([['load'], ['request', 'success', 'failure']]).load;
  const dispatched = [];
  const dispatch = (action) => dispatched.push(action);
  await redux.requestThunk(types, async (id) => id + 1)(1)(dispatch);
  await redux.requestThunk(types, () => Promise.reject(new RangeError('no')))(2)(dispatch);
  const reducer = redux.requestReducer(redux.requestThunk(types, async (id) => id));
  const options = { requestIds: true, toError: (error) => ({ statusCode: error }) };
  const numbered = redux.requestThunk(types, () => Promise.reject(503), options);
  const sent = [];
  await numbered(3)((action) => sent.push(action));
  const [{ meta }] = sent;
  return [
    dispatched,
    dispatched.reduce(reducer, undefined),
    Object.keys(meta),
    sent.reduce(redux.requestReducer(numbered), undefined).error,
  ];
}

export function renaming() {
  const state = { account: { loginName: 'compiled' } };
  const paths = access.createDeepEnumInterface(state);
  const parsed = JSON.parse('{ "account": { "loginName": "parsed" } }');
  const typedIn = ['account', 'loginName'].join('.');
  return {
    'enum on a compiled object': access.get(state, paths.account.loginName),
    'enum on parsed JSON': access.get(parsed, paths.account.loginName),
    'run-time string on a compiled object': access.get(state, typedIn),
    'run-time string on parsed JSON': access.get(parsed, typedIn),
  };
}
