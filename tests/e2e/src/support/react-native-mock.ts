import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fixtures } from './checkout';
import type { Folder } from './folder';

/** A published package that depends on `keymirror`, and the React that it was written for. */
export const reactNativeMock = { 'react-native-mock': '0.3.1', react: '15.7.0' };

/** It stands in for React Native, which it also lists as a peer, so peers are left out. */
export const WITHOUT_PEERS = 'legacy-peer-deps=true\nauto-install-peers=false\n';

interface Observation {
  /** The name of the package that it got for `keymirror`. */
  readonly provider: string;
  /** What it built with that package. */
  readonly results: unknown;
}

export async function observeReactNativeMock(project: Folder): Promise<Observation> {
  cpSync(join(fixtures, 'drop-in.cjs'), join(project.path, 'drop-in.cjs'));
  return JSON.parse(await project.run('node', 'drop-in.cjs')) as Observation;
}
