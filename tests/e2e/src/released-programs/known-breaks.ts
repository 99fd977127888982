/**
 * The programs of dfb8f68 that do not compile today, since programs of a later release need the
 * signature as it is. The changelogs give the remedy for each kind, as an upgrade step.
 */
export const KNOWN_BREAKS: Readonly<Record<string, RegExp>> = {
  'a bound accessor of a generic root has a second signature':
    /^(const arg = order\(\); .*|<T,>\(root: T\).*)wrap\(access\.createGet\(|const own: typeof (read|write) =/,
  'a function of our own, typed with ValidPath or Getter, takes no path of a constraint':
    /^const own: typeof access\.(createGet|createSet|createDeepGet|has|unset) = <T,/,
  'a thunk creator has the properties request, success and failure':
    /redux\.requestThunk\(.*; it = wrap\(it\)|wrap\(redux\.requestThunk\(value, getJson\)\).*it<Order>|^const own: typeof load =/,
  'escapeKey takes a number': /^const own: typeof core\.escapeKey = \(key: string\)/,
  'switchReducer, treeReducer and requestThunk have a parameter for options':
    /Parameters<typeof redux\.switchReducer>\["length"\]|^const own: typeof redux\.(switchReducer|treeReducer|requestThunk) = \(\.\.\.all\) => standIn/,
};
