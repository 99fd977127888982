import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { matrix } from '@keytree/matrix';
import { mapReducer, matchTypes, requestThunk, switchReducer } from '@keytree/redux';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { afterEach, beforeEach, expect, it } from 'vitest';

const resources = ['user', 'team', 'group'];
const methods = { get: 'GET', getList: 'GET', post: 'POST', put: 'PUT', delete: 'DELETE' };
const Api = matrix([resources, Object.keys(methods), ['request', 'success', 'failure']]);

const isRequest = matchTypes(Api, '*.*.request');
const isSuccess = matchTypes(Api, '*.*.success');
const isFailure = matchTypes(Api, '*.*.failure');
const isUser = matchTypes(Api, 'user.get');

const reducer = combineReducers({
  failures: (failures = [], action) =>
    isFailure(action) ? [...failures, [action.type, action.meta.arg, action.payload]] : failures,
  pending: (count = 0, action) =>
    isRequest(action) ? count + 1
    : isSuccess(action) || isFailure(action) ? count - 1
    : count,
  users: mapReducer(
    {},
    (_, action) => (isUser(action) ? [action.meta?.arg ?? action.payload] : []),
    switchReducer(null, {
      [Api.user.get.request]: () => 'loading',
      [Api.user.get.success]: (_, action) => action.payload,
      [Api.user.get.failure]: () => 'failed',
    }),
  ),
});

let server, origin, store, held;

// The server echoes the request. An id of three digits is a status; "slow" waits to be released.
beforeEach(async () => {
  held = new EventEmitter();
  server = createServer((request, response) => {
    const id = request.url.split('/')[2];
    const answer = () =>
      response
        .writeHead(/^\d{3}$/.test(id) ? +id : 200)
        .end(JSON.stringify(`${request.method} ${request.url}`));
    if (id === 'slow') held.emit('request', answer);
    else answer();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  store = createStore(reducer, applyMiddleware(thunk));
});

afterEach(stopServer);

async function stopServer() {
  if (!server.listening) return;
  const closed = once(server.close(), 'close');
  server.closeAllConnections();
  await closed;
}

function call(resource, operation, id) {
  const send = requestThunk(Api[resource][operation], async (arg) => {
    const path = arg === undefined ? `/${resource}s` : `/${resource}s/${arg}`;
    const response = await fetch(origin + path, { method: methods[operation] });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  });
  return store.dispatch(send(id));
}

const endpoints = resources.flatMap((resource) =>
  Object.keys(methods).map((operation) => [resource, operation]),
);

it.each(endpoints)('%s.%s succeeds', async (resource, operation) => {
  const id = operation === 'getList' || operation === 'post' ? undefined : 7;
  expect(await call(resource, operation, id)).toEqual({
    type: `${resource}.${operation}.success`,
    payload: `${methods[operation]} /${resource}s${id ? '/7' : ''}`,
    meta: { arg: id },
  });
  expect(store.getState()).toMatchObject({ failures: [], pending: 0 });
});

it('gathers an error status from every endpoint in one reducer', async () => {
  for (const [resource, operation] of endpoints) await call(resource, operation, 503);
  expect(store.getState().failures).toEqual(
    endpoints.map((keys) => [
      `${keys.join('.')}.failure`,
      503,
      { name: 'Error', message: 'HTTP 503' },
    ]),
  );
});

it('gathers a refused connection', async () => {
  await stopServer();
  expect(await call('team', 'delete', 7)).toMatchObject({ error: true });
  expect(store.getState()).toMatchObject({
    failures: [['team.delete.failure', 7, { name: 'TypeError', message: 'fetch failed' }]],
    pending: 0,
  });
});

it('keeps overlapping requests apart by their argument', async () => {
  const arrived = once(held, 'request');
  const slow = call('user', 'get', 'slow');
  const quick = [call('user', 'get', 7), call('user', 'get', 404)];
  expect(store.getState().pending).toBe(3);

  const [[release]] = await Promise.all([arrived, ...quick]);
  expect(store.getState()).toMatchObject({
    pending: 1,
    users: { slow: 'loading', 7: 'GET /users/7', 404: 'failed' },
  });

  release();
  await slow;
  expect(store.getState()).toEqual({
    pending: 0,
    users: { slow: 'GET /users/slow', 7: 'GET /users/7', 404: 'failed' },
    failures: [['user.get.failure', 404, { name: 'Error', message: 'HTTP 404' }]],
  });
});
