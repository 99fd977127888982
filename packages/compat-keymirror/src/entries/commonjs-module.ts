/** A function that `require()` returns. The module's named exports are its properties. */
export type CommonJsModule = CallableFunction &
  Partial<Record<'default' | 'keyMirror' | 'keyMirrorRecursive' | 'keyOf', unknown>>;
