/**
 * @fileoverview React's API, from `createClass` to React 19. React stays outside the compiled
 * program, so every name that it reads, calls or hands out must be declared here.
 * @externs
 */
/* eslint-disable @typescript-eslint/no-unused-vars, @typescript-eslint/no-unused-expressions -- externs only declare */

/**
 * @interface
 * @template T The instance that rendering the element makes.
 */
function ReactElement() {}
/** @type {?} */
ReactElement.prototype.type;
/** @type {?} */
ReactElement.prototype.props;
/** @type {?string} */
ReactElement.prototype.key;
/** @type {?} */
ReactElement.prototype.ref;
/** @type {?} */
ReactElement.prototype.$$typeof;

/** @typedef {string|number|bigint|boolean|!ReactElement<?>|!Iterable<?>|!Promise<?>} */
var ReactChild;

/** @typedef {ReactChild|null|undefined} */
var ReactNode;

/**
 * A component itself, as opposed to its instances.
 * @typedef {!Function}
 */
var ReactClass;

/**
 * @record
 * @template T
 */
function ReactRef() {}
/** @type {T} */
ReactRef.prototype.current;

/**
 * @interface
 * @template T
 */
function ReactContext() {}
/** @type {?} */
ReactContext.prototype.Provider;
/** @type {?} */
ReactContext.prototype.Consumer;
/** @type {string|undefined} */
ReactContext.prototype.displayName;

/** @const */
var React = {};

/**
 * @constructor
 * @struct
 * @param {?=} props
 * @param {?=} context
 */
React.Component = function (props, context) {};
/** @type {?} */
React.Component.prototype.props;
/** @type {?} */
React.Component.prototype.state;
/** @type {?} */
React.Component.prototype.context;
/** @type {?} */
React.Component.prototype.refs;
/** @type {?} */
React.Component.prototype.updater;
/** @type {?} */
React.Component.prototype.isReactComponent;
/** @type {?} */
React.Component.prototype.isPureReactComponent;
/**
 * @param {?} update
 * @param {?Function=} callback
 */
React.Component.prototype.setState = function (update, callback) {};
/**
 * @param {?} state
 * @param {?Function=} callback
 */
React.Component.prototype.replaceState = function (state, callback) {};
/** @param {?Function=} callback */
React.Component.prototype.forceUpdate = function (callback) {};
/** @return {boolean} */
React.Component.prototype.isMounted = function () {};
/** @return {ReactNode} */
React.Component.prototype.render = function () {};
/** @return {?} */
React.Component.prototype.getInitialState = function () {};
/** @return {?} */
React.Component.prototype.getDefaultProps = function () {};
/** @return {?} */
React.Component.prototype.getChildContext = function () {};
/**
 * @param {?} nextProps
 * @param {?} nextState
 * @param {?} nextContext
 * @return {?}
 */
React.Component.prototype.shouldComponentUpdate = function (nextProps, nextState, nextContext) {};
/** @type {function(): ?} */
React.Component.prototype.componentWillMount;
/** @type {function(): ?} */
React.Component.prototype.UNSAFE_componentWillMount;
/** @type {function(): ?} */
React.Component.prototype.componentDidMount;
/** @type {function(?, ?): ?} */
React.Component.prototype.componentWillReceiveProps;
/** @type {function(?, ?): ?} */
React.Component.prototype.UNSAFE_componentWillReceiveProps;
/** @type {function(?, ?, ?): ?} */
React.Component.prototype.componentWillUpdate;
/** @type {function(?, ?, ?): ?} */
React.Component.prototype.UNSAFE_componentWillUpdate;
/** @type {function(?, ?): ?} */
React.Component.prototype.getSnapshotBeforeUpdate;
/** @type {function(?, ?, ?): ?} */
React.Component.prototype.componentDidUpdate;
/** @type {function(?, ?): ?} */
React.Component.prototype.componentDidCatch;
/** @type {function(): ?} */
React.Component.prototype.componentWillUnmount;

/** @const */
var ReactComponent = React.Component;

/**
 * @constructor
 * @struct
 * @extends {React.Component}
 * @param {?=} props
 * @param {?=} context
 */
React.PureComponent = function (props, context) {};

// What React reads from a component, whether that is a class or a function.
/** @type {?} */
Function.prototype.propTypes;
/** @type {?} */
Function.prototype.defaultProps;
/** @type {?} */
Function.prototype.contextType;
/** @type {?} */
Function.prototype.contextTypes;
/** @type {?} */
Function.prototype.childContextTypes;
/** @type {?} */
Function.prototype.getDerivedStateFromProps;
/** @type {?} */
Function.prototype.getDerivedStateFromError;

/**
 * The keys that have a meaning only in the argument of `createClass`, in a mixin, or in what React
 * passes to an error handler.
 * @typedef {{mixins: ?, statics: ?, autobind: ?, displayName: ?, children: ?, componentStack: ?}}
 */
var ReactReservedKeys;

/**
 * @param {?} spec
 * @return {?}
 * @nosideeffects
 */
React.createClass = function (spec) {};
/**
 * @param {?} spec
 * @return {?}
 * @nosideeffects
 */
React.createMixin = function (spec) {};
/**
 * @param {?} type
 * @param {?=} props
 * @param {...?} children
 * @return {!ReactElement<?>}
 * @nosideeffects
 */
React.createElement = function (type, props, children) {};
/**
 * @template T
 * @param {!ReactElement<T>} element
 * @param {?=} props
 * @param {...?} children
 * @return {!ReactElement<T>}
 * @nosideeffects
 */
React.cloneElement = function (element, props, children) {};
/**
 * @param {?} type
 * @return {function(?=, ...?): !ReactElement<?>}
 * @nosideeffects
 */
React.createFactory = function (type) {};
/**
 * @param {*} value
 * @return {boolean}
 * @nosideeffects
 */
React.isValidElement = function (value) {};
/**
 * @return {!ReactRef<?>}
 * @nosideeffects
 */
React.createRef = function () {};
/**
 * @param {?=} defaultValue
 * @return {!ReactContext<?>}
 * @nosideeffects
 */
React.createContext = function (defaultValue) {};
/**
 * @param {?} component
 * @param {function(?, ?): boolean=} areEqual
 * @return {?}
 * @nosideeffects
 */
React.memo = function (component, areEqual) {};
/**
 * @param {function(?, ?): ?} render
 * @return {?}
 * @nosideeffects
 */
React.forwardRef = function (render) {};
/**
 * @param {function(): !IThenable<{default: ?}>} load
 * @return {?}
 * @nosideeffects
 */
React.lazy = function (load) {};
/** @const {string} */
React.version;
/** @const {?} */
React.Activity;
/** @const {?} */
React.Fragment;
/** @const {?} */
React.Profiler;
/** @const {?} */
React.StrictMode;
/** @const {?} */
React.Suspense;
/** @const {?} */
React.ViewTransition;

/**
 * The props of the components above.
 * @typedef {{
 *   fallback: ?, mode: ?, onRender: ?, enter: ?, exit: ?, share: ?, update: ?,
 *   onEnter: ?, onExit: ?, onShare: ?, onUpdate: ?
 * }}
 */
var ReactBuiltInProps;

/** @const */
React.Children = {};
/** @type {function(?, function(?, number): ?, ?=): ?} */
React.Children.map;
/** @type {function(?, function(?, number): ?, ?=): undefined} */
React.Children.forEach;
/** @type {function(?): number} */
React.Children.count;
/** @type {function(?): !ReactElement<?>} */
React.Children.only;
/** @type {function(?): !Array<?>} */
React.Children.toArray;

/** @type {function(function(): ?): ?} */
React.act;
/** @type {function(string): undefined} */
React.addTransitionType;
/** @type {function(!Function): !Function} */
React.cache;
/** @type {function(): ?} */
React.cacheSignal;
/** @type {function(): ?string} */
React.captureOwnerStack;
/** @type {function(function(): ?): undefined} */
React.startTransition;
/** @type {function(?): ?} */
React.use;
/** @type {function(!Function, ?, string=): !Array<?>} */
React.useActionState;
/** @type {function(!Function, !Array<?>=): !Function} */
React.useCallback;
/** @type {function(?): ?} */
React.useContext;
/** @type {function(?, !Function=): undefined} */
React.useDebugValue;
/** @type {function(?, ?=): ?} */
React.useDeferredValue;
/** @type {function(function(): ?, !Array<?>=): undefined} */
React.useEffect;
/** @type {function(!Function): !Function} */
React.useEffectEvent;
/** @type {function(): string} */
React.useId;
/** @type {function(?, function(): ?, !Array<?>=): undefined} */
React.useImperativeHandle;
/** @type {function(function(): ?, !Array<?>=): undefined} */
React.useInsertionEffect;
/** @type {function(function(): ?, !Array<?>=): undefined} */
React.useLayoutEffect;
/** @type {function(function(): ?, !Array<?>=): ?} */
React.useMemo;
/** @type {function(?, !Function=): !Array<?>} */
React.useOptimistic;
/** @type {function(!Function, ?, !Function=): !Array<?>} */
React.useReducer;
/** @type {function(?=): !ReactRef<?>} */
React.useRef;
/** @type {function(?=): !Array<?>} */
React.useState;
/** @type {function(!Function, function(): ?, function(): ?=): ?} */
React.useSyncExternalStore;
/** @type {function(): !Array<?>} */
React.useTransition;

/** @const */
React.addons = {};
/** @const {?} */
React.addons.PureRenderMixin;

/** @const */
React.PropTypes = {};
/** @typedef {{isRequired: ?}} */
var ReactValidator;
/** @const {ReactValidator} */
React.PropTypes.any;
/** @const {ReactValidator} */
React.PropTypes.array;
/** @const {ReactValidator} */
React.PropTypes.bigint;
/** @const {ReactValidator} */
React.PropTypes.bool;
/** @const {ReactValidator} */
React.PropTypes.element;
/** @const {ReactValidator} */
React.PropTypes.elementType;
/** @const {ReactValidator} */
React.PropTypes.func;
/** @const {ReactValidator} */
React.PropTypes.node;
/** @const {ReactValidator} */
React.PropTypes.number;
/** @const {ReactValidator} */
React.PropTypes.object;
/** @const {ReactValidator} */
React.PropTypes.string;
/** @const {ReactValidator} */
React.PropTypes.symbol;
/**
 * @param {?} item
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.arrayOf = function (item) {};
/**
 * @param {?} fields
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.exact = function (fields) {};
/**
 * @param {?} type
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.instanceOf = function (type) {};
/**
 * @param {?} value
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.objectOf = function (value) {};
/**
 * @param {?} values
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.oneOf = function (values) {};
/**
 * @param {?} validators
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.oneOfType = function (validators) {};
/**
 * @param {?} fields
 * @return {ReactValidator}
 * @nosideeffects
 */
React.PropTypes.shape = function (fields) {};
/** @type {function(?, ?, string, string, !Function=): undefined} */
React.PropTypes.checkPropTypes;
/** @type {function(): undefined} */
React.PropTypes.resetWarningCache;
/** @const {?} */
React.PropTypes.PropTypes;

// The packages that took over `createClass`, `PropTypes` and `PureRenderMixin`, as the output
// imports them. A script may well declare a `PropTypes` of its own, hence the prefix.
/**
 * @param {?} spec
 * @return {?}
 * @nosideeffects
 */
function React$createClass(spec) {}
/** @const */
var React$PropTypes = React.PropTypes;
/** @const {?} */
var React$PureRenderMixin;
