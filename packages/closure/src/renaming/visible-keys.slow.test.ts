import { testBehaviour } from '../test-support/test-behaviour';

// No name below is in any externs or in a string, so only the way in which it is used can keep it.
testBehaviour({
  'a call of a bound action is not taken for its pure creator': [
    `const creators = { relabelIt: (text) => ({ type: 'CHANGED', text }) };
    function bindAll(all, send) {
      const bound = {};
      for (const name in all) bound[name] = (...args) => send(all[name](...args));
      return bound;
    }
    const Editor = (props) => { props.relabelIt('new'); return null; };
    Editor.propTypes = { relabelIt: PropTypes.func.isRequired };
    const sent = [];
    const Log = () => sent.join();
    export default () => <><Editor {...bindAll(creators, (it) => sent.push(it.text))} /><Log /></>;`,
    'new',
  ],

  'keys that are listed, wherever the object has been': [
    `const Shared = React.createContext(null);
    const usePair = () => React.useState(() => ({ inState: 1 }));
    const keysOf = (object) => Object.keys(object).join();
    function Reader({ given, render }) {
      const [state] = usePair();
      const [reduced] = React.useReducer((old) => old, 1, (n) => ({ inReducer: n }));
      const ref = React.useRef({ inRef: 1 });
      const memoized = React.useMemo(() => ({ inMemo: 1 }), []);
      const stored = React.useSyncExternalStore(() => () => {}, () => 1, () => STORED);
      return [
        Object.keys(given), Object.keys(state), Object.keys(reduced), Object.keys(ref.current),
        Object.keys(memoized), Object.keys(React.useContext(Shared)), Object.keys(stored),
        render({ inRenderProp: 1 }),
      ].join();
    }
    const STORED = { inStore: 1 };
    export default () => (
      <Shared.Provider value={{ inContext: 1 }}>
        <Reader given={{ inProp: 1 }} render={keysOf} />
      </Shared.Provider>
    );`,
    'inProp,inState,inReducer,inRef,inMemo,inContext,inStore,inRenderProp',
  ],

  'keys that are listed after passing through collections': [
    `function* each() { yield { viaYield: 1 }; }
    const map = new Map();
    map.set(1, { viaMap: 1 });
    const pushed = [];
    pushed.push({ viaPush: 1 });
    function firstArgument() { return arguments[0]; }
    const tag = (_, value) => value;
    export default () => [
      Object.keys([1].map(() => ({ viaMapping: 1 })).filter(Boolean).at(0)),
      Object.keys([1].reduce((all) => ({ ...all, viaReduce: 1 }), {})),
      Object.keys(map.get(1)),
      Object.keys(pushed[0]),
      Object.keys(each().next().value),
      Object.keys(Object.values({ outer: { viaValues: 1 } })[0]),
      Object.keys(Array.from({ length: 1 }, () => ({ viaFrom: 1 }))[0]),
      Object.keys(firstArgument({ viaArguments: 1 })),
      Object.keys(((it) => it).call(null, { viaCall: 1 })),
      Object.keys(((...all) => all[1]).bind(null, 1)({ viaBind: 1 })),
      Object.keys([].slice.call([{ viaSlice: 1 }])[0]),
      Object.keys(tag\`\${{ viaTag: 1 }}\`),
    ].join();`,
    'viaMapping,viaReduce,viaMap,viaPush,viaYield,viaValues,viaFrom,viaArguments,viaCall,viaBind,viaSlice,viaTag',
  ],

  'the state and the fields of classes, as JSON': [
    `class Money { constructor() { this.wholeUnits = 2; } }
    function Legacy() { this.oldField = 3; }
    class Shown extends React.Component {
      state = { outerBox: { innerBox: 1 } };
      static getDerivedStateFromProps() { return { derivedBox: new Money() }; }
      render() { return JSON.stringify([this.state, new Legacy()]).replaceAll('"', ''); }
    }
    export default () => <Shown />;`,
    '[{outerBox:{innerBox:1},derivedBox:{wholeUnits:2}},{oldField:3}]',
  ],

  'a key that is put together at run time': [
    `const TONES = { SOFT_ONE: 'a' };
    const faults = { nickFault: 'b' };
    class Switch extends React.Component {
      drawRound() { return 'c'; }
      render() { return this['draw' + this.props.form](); }
    }
    const word = (text) => text.split('').reverse().join('');
    export default () => <>
      {TONES['soft_one'.toUpperCase()]}{faults[\`\${word('kcin')}Fault\`]}<Switch form="Round" />
      {String(word('tahw') in { what: 1 })}{String({ whom: 1 }.hasOwnProperty(word('mohw')))}
    </>;`,
    'abctruetrue',
  ],

  'data from outside, and data that goes there': [
    `const mine = { serverField: 'local' };
    const parsed = JSON.parse(atob('eyJzZXJ2ZXJGaWVsZCI6InJlbW90ZSJ9'));
    const { groups } = /(?<yearPart>\\d+)/.exec('in 1999');
    let caught;
    try { decodeURIComponent('%'); } catch (error) { caught = error.notThere ?? 'none'; }
    export default () => [
      [mine, parsed].map((it) => it.serverField), groups.yearPart, caught,
      new URLSearchParams({ pageToken: 'x' }).toString(),
    ].join();`,
    'local,remote,1999,none,pageToken=x',
  ],

  'props that are added to a child, or read from it': [
    `const Item = ({ clonedIn }) => Object.keys(clonedIn).join();
    const Group = ({ children }) => React.Children.map(children, (child) => [
      Object.keys(child.props).join(), '|', React.cloneElement(child, { clonedIn: { deepInClone: 1 } }),
    ]);
    const Marker = ({ children }) => React.cloneElement(children, { madeupclone: 'a' });
    export default () => <><Group><Item writtenOnChild /></Group><Marker><i /></Marker></>;`,
    'writtenOnChild|deepInClone<i madeupclone="a"></i>',
  ],

  'attributes that a function returns': [
    `const useField = () => ({ exportparts: 'c', closedby: 'any', commandfor: 'q' });
    const Field = () => <input {...useField()} />;
    export default () => <Field />;`,
    '<input exportparts="c" closedby="any" commandfor="q"/>',
  ],

  'the exports of a module, by their names': [
    {
      'icons.js': `export const SunGlyph = () => 's'; export const MoonGlyph = () => 'm';`,
      'all.js': `export * as icons from './icons';`,
      'main.jsx': `import { icons } from './all';
        export default () => Object.entries(icons).map(([name, draw]) => name + draw()).sort().join();`,
    },
    'MoonGlyphm,SunGlyphs',
  ],

  'the statics of any class, and of a class that is known only at run time': [
    `class Shape { static sideCount = 3; static describeIt() { return this.sideCount; } }
    class Square extends Shape { static sideCount = 4; }
    Shape.lateStatic = 'late';
    const read = (type) => type.describeIt() + type.lateStatic;
    class Known extends React.Component { render() { return 'class'; } }
    const show = (type) => (type.prototype?.isReactComponent ? React.createElement(type) : 'no');
    export default () => <>{[Shape, Square].map(read).join()}{show(Known)}</>;`,
    '3late,4lateclass',
  ],

  'a callback that is given its this, or its whole array': [
    `const Lister = createReactClass({
      render() {
        return [1].map(function (_, __, all) { return [Object.keys(this.props.thisBag), all.length]; }, this).join();
      },
    });
    export default () => <Lister thisBag={{ viaThisArg: 1 }} />;`,
    'viaThisArg,1',
  ],

  'fields that are read only as values': [
    `class Point { constructor() { this.acrossBy = 1; this.downBy = 2; } }
    export default () => Object.values(new Point()).join();`,
    '1,2',
  ],

  'expressions that are there only to throw, or to run a getter': [
    `function isPattern(text) {
      try { new RegExp(text); return true; } catch { return false; }
    }
    const touched = [];
    const spy = new Proxy({}, { get: (_, name) => touched.push(name) });
    function touch() { void spy.offsetHeight; spy.scrollTop; }
    export default () => (touch(), [isPattern('('), isPattern('a'), touched].join());`,
    'false,true,offsetHeight,scrollTop',
  ],

  'a var that is declared twice, and an object that is called as this': [
    {
      'old.js': `'use client';
        var total = 0;
        for (var i = 0; i < 2; i++) total += i;
        for (var i = 0, extra = 5; i < 3; i++) total += extra;
        export default { baseUrl: '/a', urlFor(path) { return this.baseUrl + path + total; } };`,
      'main.jsx': `import api from './old';
        const tally = {};
        tally.soFar = 1;
        tally.stepUp = function () { return ++this.soFar; };
        export default () => api.urlFor('/b') + tally.stepUp();`,
    },
    '/a/b162',
  ],

  'private members': [
    `class Tally {
      shown = 1
      #count = 0
      static #made = 0
      #step() { return 2; }
      constructor() { Tally.#made++; }
      get #double() { return this.#count * 2; }
      add(other) { this.#count += this.#step(); return [this.#double, other?.#count, #count in this, Tally.#made]; }
    }
    class Sub extends Tally { #count = 'own'; own() { return this
      .#count; } }
    export default () => { const it = new Sub(); return [it.add(it), it.own(), Object.keys(it)].join(); };`,
    '4,2,true,1,own,shown',
  ],

  'getters, prototypes and an object that is its own this': [
    `const basket = { priceList: [1, 2], get grandTotal() { return { sumOf: this.priceList.length }; } };
    function Old() {}
    Old.prototype.makeOne = function () { return { fromPrototype: 1 }; };
    const counter = { soFar: 0, bumpUp() { return ++this.soFar; } };
    export default () => [Object.keys(basket.grandTotal), Object.keys(new Old().makeOne()), counter.bumpUp()].join();`,
    'sumOf,fromPrototype,1',
  ],

  'a higher-order component, and a component that is chosen at run time': [
    `const withExtra = (Inner) => (props) => <Inner {...props} extraBag={{ fromWrapper: 1 }} />;
    const Plain = ({ extraBag, ownBag }) => Object.keys({ ...extraBag, ...ownBag }).join();
    const VIEWS = [withExtra(React.memo(Plain))];
    const Box = ({ as: Tag = 'div', ...rest }) => <Tag {...rest} />;
    export default () => VIEWS.map((View) => <Box key="a" madeupbox="b"><View ownBag={{ fromOwner: 1 }} /></Box>);`,
    '<div madeupbox="b">fromWrapper,fromOwner</div>',
  ],
});
