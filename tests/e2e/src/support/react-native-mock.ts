import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, type Folder } from './folder';
import { today } from './packages';
import type { Environment } from './shell';

/** A published package that depends on `keymirror`, and the React that it was written for. */
const reactNativeMock = { 'react-native-mock': '0.3.1', react: '15.7.0' };

/** It stands in for React Native, which it also lists as a peer, so peers are left out. */
const WITHOUT_PEERS = 'legacy-peer-deps=true\nauto-install-peers=false\n';

interface Observation {
  /** The name of the package that it got for `keymirror`. */
  readonly provider: string;
  /** What it built with that package. */
  readonly results: unknown;
}

/** A project in which react-native-mock will get the original `keymirror`. */
export function createProjectWithMock(env?: Environment): Folder {
  const project = createProject({ dependencies: reactNativeMock }, env);
  project.write('.npmrc', WITHOUT_PEERS);
  return project;
}

export async function observeReactNativeMock(
  project: Folder,
  consumer = today,
): Promise<Observation> {
  cpSync(join(consumer.fixtures, 'drop-in.cjs'), join(project.path, 'drop-in.cjs'));
  // yarn 4 makes no `node_modules`. It gives Node a resolver instead.
  const resolver = existsSync(join(project.path, '.pnp.cjs')) ? ['--require=./.pnp.cjs'] : [];
  return JSON.parse(await project.run('node', ...resolver, 'drop-in.cjs')) as Observation;
}
