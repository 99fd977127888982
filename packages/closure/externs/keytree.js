/**
 * @fileoverview The keys that keytree's packages share with code outside the compiled program, or
 * may look up by name.
 * @externs
 */
/* eslint-disable @typescript-eslint/no-unused-vars -- externs only declare */

/**
 * An action, as Redux, its middleware and its developer tools read it.
 * @typedef {{type: string, payload: ?, error: ?, meta: ?}}
 */
var KeytreeAction;

/**
 * An action creator, as Redux Toolkit reads it.
 * @typedef {{type: string, match: function(?): boolean}}
 */
var KeytreeCreator;

/**
 * The types that `requestThunk` takes, and the keys of the actions that it dispatches.
 * @typedef {{request: ?, success: ?, failure: ?, arg: ?, name: ?, message: ?, requestId: ?}}
 */
var KeytreeRequest;

/**
 * An operation of a JSON Patch, as a server reads and writes it.
 * @typedef {{op: string, path: string, from: ?, value: ?}}
 */
var KeytreeOperation;

/**
 * The options of mirrors, matrices, creator trees and setters.
 * @typedef {{
 *   prependKeyPath: ?, keyJoinString: ?, makeUpperCase: ?, prefix: ?, freeze: ?, unique: ?,
 *   isMutable: ?
 * }}
 */
var KeytreeOptions;
