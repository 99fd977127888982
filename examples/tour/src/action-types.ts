import { matrix, valueGuard, valuesOf } from '@keytree/matrix';

export const Api = matrix(
  [
    ['user', 'team'],
    ['get', 'put', 'delete'],
    ['request', 'success', 'failure'],
  ],
  { prefix: 'api', keyJoinString: '/' },
);

export function actionTypes(): Record<string, unknown> {
  return {
    'types in the matrix': valuesOf(Api).length,
    'Api.team.put.success': Api.team.put.success,
    'valueGuard(Api.user)(thatType)': valueGuard(Api.user)(Api.team.put.success),
  };
}
