import { expect, test } from 'vitest';
import { hostedAt } from './hosted-repository';

test.each([
  'git@github.com:owner/name.git',
  'ssh://git@github.com/owner/name.git',
  'https://github.com/owner/name',
  'https://user:secret@github.com/owner/name.git',
])('%s gives the same fields and links, with no login', (remote) => {
  const repository = hostedAt(remote, 'abc123');
  expect(repository.fieldsOf('packages/core')).toEqual({
    repository: {
      type: 'git',
      url: 'git+https://github.com/owner/name.git',
      directory: 'packages/core',
    },
    homepage: 'https://github.com/owner/name/tree/abc123/packages/core',
    bugs: 'https://github.com/owner/name/issues',
  });
  expect(repository.pageOf('docs/a.md')).toBe(
    'https://github.com/owner/name/tree/abc123/docs/a.md',
  );
  expect(repository.contentOf('docs/a.svg')).toBe(
    'https://raw.githubusercontent.com/owner/name/abc123/docs/a.svg',
  );
});

test.each(['', '/home/me/keytree', 'code/keytree', 'file:///keytree', 'git@example.com:a/b.git'])(
  'no address is made up for the remote "%s"',
  (remote) => expect(hostedAt(remote, 'HEAD')).toBeUndefined(),
);
