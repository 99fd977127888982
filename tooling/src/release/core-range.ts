// A library's range for core starts at the oldest core that it works with, as in `workspace:^1.2.0`.
// While that core has no version yet, the library says `workspace:^`, and the release fills it in.

export const NEEDS_NEXT_CORE = 'workspace:^';

/** The range that a library has once core is released as `coreVersion`. */
export function rangeAfterRelease(range: string, coreVersion: string): string {
  const [major] = coreVersion.split('.');
  return range.startsWith(`workspace:^${major}.`) ? range : `workspace:^${coreVersion}`;
}

/** The range as a user's package manager reads it. */
export function publishedRange(range: string, coreVersion: string): string {
  return range === NEEDS_NEXT_CORE ? `^${coreVersion}` : range.replace('workspace:', '');
}
