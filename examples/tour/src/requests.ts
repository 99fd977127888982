import { setTimeout as after } from 'node:timers/promises';
import { requestReducer, requestThunk } from '@keytree/redux';
import { legacy_createStore as createStore } from 'redux';
import { Api } from './action-types';

export async function lateAnswer(): Promise<Record<string, unknown>> {
  // The first call is slow and fails. Its retry succeeds before that.
  const answers = [() => after(20).then(() => Promise.reject(504)), async () => 'Ada'];
  const getMe = requestThunk(Api.user.get, () => answers.shift()?.(), {
    requestIds: true,
    toError: (thrown) => ({ status: Number(thrown) }),
  });
  const store = createStore(requestReducer(getMe));

  const [first, retry] = await Promise.all([getMe()(store.dispatch), getMe()(store.dispatch)]);
  const { status, data } = store.getState();

  return {
    'the retry, which ends first': retry.payload,
    'the first call': first.payload,
    'the state after both': { status, data },
  };
}
