import { inspect } from 'node:util';
import { actionTypes } from './action-types';
import { manyPaths } from './many-paths';
import { nestedData } from './nested-data';
import { lateAnswer } from './requests';
import { reduxStore } from './store';
import { plurals, realCatalogue } from './translation-keys';

const stops = {
  'mirror: translation keys from a real catalogue': realCatalogue,
  'mirror: one key for an i18next plural': plurals,
  'matrix: REST action types': actionTypes,
  'access: reading and updating through an enum': nestedData,
  'access: wildcards and changed paths': manyPaths,
  'redux: a real store': reduxStore,
  'redux: a late answer is ignored': lateAnswer,
};

for (const [title, run] of Object.entries(stops)) {
  console.log(`\n@keytree/${title}`);
  for (const [label, value] of Object.entries(await run())) {
    console.log(`  ${label.padEnd(30)} ${inspect(value, { breakLength: Infinity })}`);
  }
}
