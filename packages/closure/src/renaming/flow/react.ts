import type { CallExpression } from '@babel/types';
import { LIFECYCLE_PARAMETERS } from '../../model/component';
import { jsxName, type Element } from '../../model/elements';
import { childOf } from '../../program/paths';
import type { Resolver } from '../../program/resolver';
import { literalValue } from '../../program/syntax';
import { maps, passesOn } from './built-ins';
import { tableOf, type Flow, type Summary } from './flow';
import { Value } from './value';

// How React carries values: from an element to its component, and through state, refs and context.

/** A context takes its value as a provider takes a prop. */
function valueOfContext(context: Value): Value {
  return context.parameter(0).get('value');
}

/** A setter takes a new state, or a function from the old one to the new one. */
function asState(state: Value): Value {
  return state.merge(state.parameter(0), state.result);
}

/** A ref is an object with a `current`, or a function that is called with that. */
function targetOf(ref: Value): Value {
  return ref.get('current').merge(ref.parameter(0));
}

/** Connects the members of a class, or of the argument of `createClass`, as React does. */
export function traceInstance(flow: Flow, component = new Value()): Value {
  const member = (name: string): Value => component.get(name);
  const whenUsed = (name: string, act: (value: Value) => void): void =>
    flow.when(
      () => component.parts.has(name),
      () => act(member(name)),
    );
  const held = { props: member('props'), state: member('state'), context: member('context') };
  const { props, state, context } = held;

  component.merge(component.self);
  props.merge(component.parameter(0), member('getDefaultProps').result);
  asState(state).parameter(1).merge(props);
  state.merge(member('setState').parameter(0), member('getInitialState').result);
  for (const [name, order] of LIFECYCLE_PARAMETERS) {
    whenUsed(name, (it) => order.forEach((key, index) => it.parameter(index).merge(held[key])));
  }
  whenUsed('mixins', (it) => component.merge(it));
  whenUsed('statics', (it) => component.merge(it));
  whenUsed('replaceState', (it) => state.merge(it.parameter(0)));
  whenUsed('getDerivedStateFromProps', (it) => state.merge(it.result));
  whenUsed('getDerivedStateFromError', (it) => state.merge(it.result));
  whenUsed('getSnapshotBeforeUpdate', (it) =>
    it.result.merge(member('componentDidUpdate').parameter(2)),
  );
  whenUsed('contextType', (it) => context.merge(valueOfContext(it)));
  whenUsed('contextTypes', () => context.merge(flow.of('(legacy context)')));
  whenUsed('getChildContext', (it) => it.result.merge(flow.of('(legacy context)')));
  whenUsed('refs', (it) => flow.outside.merge(it));
  for (const name of ['getDerivedStateFromError', 'componentDidCatch']) {
    whenUsed(name, (it) => flow.outside.merge(it.parameters));
  }
  return component;
}

/** One that is not here counts as outside code. */
const FUNCTIONS = tableOf<Summary>([
  [
    `Children.count createElement createPortal createRef flushSync isValidElement
    renderToStaticMarkup renderToString startTransition unmountComponentAtNode useDebugValue
    useEffect useId useInsertionEffect useLayoutEffect useTransition`,
    () => undefined,
  ],
  ['Children.only Children.toArray createMixin forwardRef useDeferredValue', passesOn],
  ['Children.forEach Children.map', maps],
  ['useCallback useEffectEvent', (_, callback) => callback],
  ['createClass', traceInstance],
  ['useState', (_, first = new Value()) => asState(first)],
  ['useMemo', (_, compute) => compute?.result],
  ['useContext', (_, context) => context && valueOfContext(context)],
  ['use', (_, usable) => usable?.merge(valueOfContext(usable))],
  ['useSyncExternalStore', (_, __, read, onServer) => read?.result.merge(onServer?.result)],
  ['useImperativeHandle', (_, ref, create) => void (ref && targetOf(ref).merge(create?.result))],
  ['findDOMNode', ({ outside }) => outside],
  ['hydrate render', (_, element) => element?.get('type').self],
  ['createRoot', ({ outside }, _, options) => void outside.merge(options)],
  [
    'useRef',
    (_, first) => {
      const ref = new Value();
      ref.get('current').merge(first);
      return ref;
    },
  ],
  [
    'useReducer',
    (_, reducer = new Value(), seed = new Value(), start) => {
      const state = maps(_, seed, start).merge(reducer.parameter(0), reducer.result);
      // The state and `dispatch` come in one array, and so are one value.
      state.parameter(0).merge(reducer.parameter(1));
      return state;
    },
  ],
  [
    'memo',
    (_, component, areEqual) => {
      component?.parameter(0).merge(areEqual?.parameter(0), areEqual?.parameter(1));
      return component;
    },
  ],
  [
    'createContext',
    (_, fallback) => {
      const context = new Value();
      const renderChildren = context.get('Consumer').parameter(0).get('children');
      valueOfContext(context).merge(fallback, renderChildren.parameter(0));
      return context.merge(context.get('Provider'));
    },
  ],
  [
    'cloneElement',
    (_, element, props, ...children) => {
      element
        ?.get('props')
        .merge(props)
        .get('children')
        .merge(...children);
      return element;
    },
  ],
]);

/** A validator stands for what it was made from, so that exporting it keeps the keys of a shape. */
const makesValidator: Summary = (_, argument) => argument?.merge(argument.get('isRequired'));

export function reactFunction(name: string): Summary | undefined {
  if (name.startsWith('React.PropTypes.')) return makesValidator;
  return FUNCTIONS.get(/^React(?:DOM(?:Client|Server)?)?\.(.+)/.exec(name)?.[1] ?? '');
}

export function traceElement(flow: Flow, element: Element, resolver: Resolver): void {
  const { path, type, target, children } = element;
  const value = flow.of(path.node);
  const props = propsOf(flow, element);
  const isReacts = type && /^React\.\w+$/.test(resolver.externalName(type) ?? '');
  const component = type && !isReacts ? flow.of(type.node) : undefined;
  const addChildren = (): Value =>
    props.get('children').merge(...children.map((child) => flow.of(child.value.node)));

  if (component) {
    addChildren();
    props.merge(component.parameter(0), component.get('defaultProps'));
    flow.when(
      () => props.parts.has('ref'),
      () => targetOf(props.get('ref').merge(component.parameter(1))).merge(component.self),
    );
  }
  // A type that is not known for a component may be a tag.
  if (!target) traceHostProps(flow, element, props);

  // Siblings are one value. Their props are merged too only if some code looks inside them.
  flow.when(
    () => value.is(flow.outside) || value.parts.has('props'),
    () => value.get('props').merge(props) && addChildren(),
  );
  if (!component) return;
  flow.when(
    () => value.is(flow.outside) || value.parts.has('type'),
    () =>
      value.is(flow.outside) ? flow.listed.push(component) : value.get('type').merge(component),
  );
}

function propsOf(flow: Flow, { path, props: entries }: Element): Value {
  if (path.isCallExpression()) return flow.of((path.node as CallExpression).arguments[1]);
  const props = new Value();
  for (const { name, value } of entries) {
    if (name !== 'key') (name === undefined ? props : props.get(name)).merge(flow.of(value.node));
  }
  return props;
}

function traceHostProps(flow: Flow, { path, type, children }: Element, props: Value): void {
  const tag =
    path.isJSXElement() ?
      jsxName(childOf(path, 'openingElement.name'))
    : type && literalValue(type);
  // A custom element takes objects as they are.
  if (String(tag).includes('-')) flow.outside.merge(props);
  flow.listed.push(props);
  flow.shown.push(...children.map((child) => flow.of(child.value.node)));

  // A spread may bring in more props at any time, so this rule renews itself.
  const traced = new Set<string>();
  function traceNewProps(): void {
    for (const [name, prop] of [...props.parts].filter(([it]) => !traced.has(it))) {
      traced.add(name);
      if (name === 'style') flow.listed.push(prop);
      else if (name === 'ref') flow.outside.merge(targetOf(prop));
      else if (/^(on[A-Z]|action$|formAction$)/.test(name)) flow.outside.merge(prop.parameter(0));
      else flow.shown.push(prop);
    }
    flow.when(() => !props.is(flow.outside) && props.parts.size > traced.size, traceNewProps);
  }
  traceNewProps();
}
