// These peers ship no types. The benchmark checks their results when it runs instead.
declare module 'deep-key-mirror';
declare module 'dlv';
declare module 'fbjs/lib/keyMirror.js';
declare module 'key-mirror-nested';
declare module 'keymirror';
declare module 'keymirror-nested';
declare module 'lodash';
declare module 'lodash.get';
declare module 'lodash.set';
declare module 'qs';
declare module 'ramda';
declare module 'redux-actions';
declare module 'set-value';
