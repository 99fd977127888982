import { getDeepValues } from '@keytree/access';
import { matrix } from '@keytree/matrix';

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
    'types in the matrix': getDeepValues(Api).length,
    'Api.team.put.success': Api.team.put.success,
  };
}
