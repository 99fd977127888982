/**
 * @fileoverview The API of `react-dom`, `react-dom/client` and `react-dom/server`.
 * @externs
 */
/* eslint-disable @typescript-eslint/no-unused-vars, @typescript-eslint/no-unused-expressions -- externs only declare */

/**
 * A DOM node, described by its shape so that these externs do not need the browser's. It may be
 * empty, as the result of `getElementById` may.
 * @typedef {{nodeType: number}|null|undefined}
 */
var React$Container;

/** @interface */
function ReactRoot() {}
/** @param {ReactNode} children */
ReactRoot.prototype.render = function (children) {};
/** @return {undefined} */
ReactRoot.prototype.unmount = function () {};

/** @const */
var ReactDOMClient = {};
/** @type {function(React$Container, ?=): !ReactRoot} */
ReactDOMClient.createRoot;
/** @type {function(React$Container, ReactNode, ?=): !ReactRoot} */
ReactDOMClient.hydrateRoot;
/** @const {string} */
ReactDOMClient.version;

/** @const */
var ReactDOM = {};
/**
 * @template T
 * @param {?ReactElement<T>} element
 * @param {React$Container} container
 * @param {?Function=} callback
 * @return {T}
 */
ReactDOM.render = function (element, container, callback) {};
/**
 * @template T
 * @param {?ReactElement<T>} element
 * @param {React$Container} container
 * @param {?Function=} callback
 * @return {T}
 */
ReactDOM.hydrate = function (element, container, callback) {};
/** @type {function(ReactNode, React$Container, ?string=): !ReactElement<?>} */
ReactDOM.createPortal;
/** @type {function(React$Container, ?=): !ReactRoot} */
ReactDOM.createRoot;
/** @type {function(React$Container, ReactNode, ?=): !ReactRoot} */
ReactDOM.hydrateRoot;
/** @type {function((!ReactComponent|React$Container)): ?} */
ReactDOM.findDOMNode;
/** @type {function(function(): ?=): ?} */
ReactDOM.flushSync;
/** @type {function(string, ?=): undefined} */
ReactDOM.preconnect;
/** @type {function(string): undefined} */
ReactDOM.prefetchDNS;
/** @type {function(string, ?): undefined} */
ReactDOM.preinit;
/** @type {function(string, ?=): undefined} */
ReactDOM.preinitModule;
/** @type {function(string, ?): undefined} */
ReactDOM.preload;
/** @type {function(string, ?=): undefined} */
ReactDOM.preloadModule;
/** @type {function(?): undefined} */
ReactDOM.requestFormReset;
/** @type {function(React$Container): boolean} */
ReactDOM.unmountComponentAtNode;
/** @type {function(!Function, ?=): ?} */
ReactDOM.unstable_batchedUpdates;
/** @type {function(!Function, ?, string=): !Array<?>} */
ReactDOM.useFormState;
/** @type {function(): {pending: boolean, data: ?, method: ?, action: ?}} */
ReactDOM.useFormStatus;
/** @type {string} */
ReactDOM.version;

/** @const */
var ReactDOMServer = {};
/** @type {function(ReactNode, ?=): string} */
ReactDOMServer.renderToString;
/** @type {function(ReactNode, ?=): string} */
ReactDOMServer.renderToStaticMarkup;
/** @type {function(ReactNode, ?=): {pipe: !Function, abort: !Function}} */
ReactDOMServer.renderToPipeableStream;
/** @type {function(ReactNode, ?=): !Promise<?>} */
ReactDOMServer.renderToReadableStream;
/** @type {function(ReactNode, ?=): ?} */
ReactDOMServer.renderToNodeStream;
/** @type {function(ReactNode, ?=): ?} */
ReactDOMServer.renderToStaticNodeStream;
/** @type {function(ReactNode, ?, ?=): !Promise<?>} */
ReactDOMServer.resume;
/** @type {function(ReactNode, ?, ?=): {pipe: !Function, abort: !Function}} */
ReactDOMServer.resumeToPipeableStream;
/** @type {string} */
ReactDOMServer.version;

/**
 * The keys of the options that the functions above take, and of what they hand back.
 * @typedef {{
 *   allReady: ?, as: ?, bootstrapModules: ?, bootstrapScriptContent: ?, bootstrapScripts: ?,
 *   crossOrigin: ?, digest: ?, errorBoundary: ?, fetchPriority: ?, formState: ?,
 *   identifierPrefix: ?, imageSizes: ?, imageSrcSet: ?, importMap: ?, integrity: ?,
 *   maxHeadersLength: ?, namespaceURI: ?, nonce: ?, onAllReady: ?, onCaughtError: ?, onError: ?,
 *   onHeaders: ?, onRecoverableError: ?, onShellError: ?, onShellReady: ?, onUncaughtError: ?,
 *   precedence: ?, progressiveChunkSize: ?, referrerPolicy: ?, signal: ?
 * }}
 */
var ReactDOMOptions;

/**
 * The props that React adds to those of HTML and SVG.
 * @typedef {{
 *   dangerouslySetInnerHTML: {__html: ?}, defaultChecked: ?, defaultValue: ?,
 *   suppressContentEditableWarning: ?, suppressHydrationWarning: ?
 * }}
 */
var ReactDOMProps;

/**
 * What an event handler receives. The fields that it copies from the native event are in the
 * compiler's own browser externs.
 * @interface
 */
function ReactEvent() {}
/** @type {string} */
ReactEvent.prototype.type;
/** @type {?} */
ReactEvent.prototype.target;
/** @type {?} */
ReactEvent.prototype.currentTarget;
/** @type {?} */
ReactEvent.prototype.nativeEvent;
/** @type {function(): undefined} */
ReactEvent.prototype.preventDefault;
/** @type {function(): undefined} */
ReactEvent.prototype.stopPropagation;
/** @type {function(): boolean} */
ReactEvent.prototype.isDefaultPrevented;
/** @type {function(): boolean} */
ReactEvent.prototype.isPropagationStopped;
/** @type {function(): boolean} */
ReactEvent.prototype.isPersistent;
/** @type {function(): undefined} */
ReactEvent.prototype.persist;
