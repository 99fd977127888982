import GitHost from 'hosted-git-info';
import { outputOf } from './commands';
import type { Addresses } from './rewrite-links';

/** Where the repository can be read on the web. */
export interface HostedRepository extends Addresses {
  /** The `repository`, `homepage` and `bugs` of the package in a folder. */
  fieldsOf: (folder: string) => object;
}

/** Gives nothing for a path or a host whose pages we cannot name. A login in `remote` is dropped. */
export function hostedAt(remote: string, revision: string): HostedRepository | undefined {
  // The parser would take a relative path such as `code/keytree` for a repository on GitHub.
  const host = remote.includes(':') ? GitHost.fromUrl(remote) : undefined;
  if (!host) return undefined;
  const options = { committish: revision, auth: undefined };
  const pageOf = (path: string): string => host.browse(path, options);
  return {
    fieldsOf: (directory) => ({
      repository: { type: 'git', url: host.https({ ...options, noCommittish: true }), directory },
      homepage: pageOf(directory),
      bugs: host.bugs(),
    }),
    pageOf,
    contentOf: (path) => host.file(path, options),
  };
}

/** The project has no address of its own, so it is wherever this clone came from. */
export function findHostedRepository(): HostedRepository | undefined {
  // A link to a commit outlasts any move of a file, but is dead if the commit was never pushed.
  const isPushed = outputOf('git', 'branch', '--remotes', '--contains=HEAD', 'origin/*') !== '';
  const revision = isPushed ? outputOf('git', 'rev-parse', 'HEAD') : 'HEAD';
  return hostedAt(outputOf('git', 'remote', 'get-url', 'origin'), revision);
}
