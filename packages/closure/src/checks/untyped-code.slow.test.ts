import { testDiagnostics } from '../test-support/test-diagnostics';

// With this flag, a false warning that was merely hidden would fail every case.
testDiagnostics(
  {
    'a function named like its variable': `const Row = React.memo(function Row() { return <li />; });`,

    'parameters that are left out, or that follow a default': `
      function tally(total = 0, action) { return action.type === 'up' ? total + 1 : total; }
      const greet = name => name ?? 'you';
      class Shop { constructor(stock) {} open(hour, { late = false }) {} }
      const round = (n, { places = 0, roundingWay } = {}) => [n, places, roundingWay];
      const noop = () => {};
      function count() { return arguments.length; }
      console.log(tally(1, { type: 'up' }), greet(), new Shop().open(), noop(1), count(1, 2));`,

    'a function that reads arguments takes any number, whatever else it has': `
      function sum() { return arguments.length; }
      sum.label = 'Sum';
      /** @param {number} first */
      function most(first) { return arguments.length; }
      /** @param first - Any number. */
      function least(first) { return arguments.length; }
      /** @param {...number} numbers */
      function mean() { return [0].map(() => arguments[1]); }
      const tools = { join() { return arguments.length; } };
      class Tuple { constructor() { this.size = arguments.length; } }
      console.log(sum(1, 2), most(1, 2), least(1, 2), mean(1, 2), tools.join(1), new Tuple(1, 2));`,

    'a getter with an effect is narrowed by a test, and a field with the name of a setter is declared': `
      export class Cursor {
        constructor() { /** @private {number} */ this.steps = 0; }
        /** @return {?string} */
        get upcoming() { return this.steps++ > 0 ? 'a' : null; }
        set landing(it) { alert(it); }
      }
      export class Stair { constructor() { /** @type {!Array<number>} */ this.landing = []; } }
      /** @interface */
      export function Route() {}
      /** @type {?string} */
      Route.prototype.upcoming;
      /** @return {number} */
      Route.prototype.landing = function () {};
      export class Pier { constructor() { this.landing = 1; } moor() { return this.landing; } }
      /** @param {string} text */
      function show(text) {}
      /** @param {!Cursor} cursor */
      export function step(cursor) { if (cursor.upcoming !== null) show(cursor.upcoming); return new Stair().landing; }`,

    'a name that starts like those of React': `
      function Reactions(kind, count) { console.log(kind, count); }
      class ReactTable { sortBy(column, order) { console.log(column, order); } }
      console.log(Reactions('up'), new ReactTable().sortBy('name'));`,

    'an export tag that an editor wrote': `
      /** @export
       * @param {Date} day
       * @return {Boolean} */
      export function isPast(day) { return day.getTime() < Date.now(); }`,

    'props that leave out an optional one of any type': `
      const Cell = (props) => <b>{props.anything}</b>;
      Cell.propTypes = { anything: PropTypes.any };
      export const Padded = ({ padding, ...rest }) => <Cell {...rest} />;
      const nothing = {};
      export const empty = React.createElement(Cell, nothing);`,

    'a field that is set by a computed key': `
      export class Lists extends React.Component {
        render() { return ['chosen'].map((side) => <ul ref={(node) => { this[side] = node; }} />); }
        componentDidMount() { this.chosen.focus(); }
      }`,

    'functions in fields keep a type, in a file for the compiler too': `
      const Star = ({ onLeave }) => <i onMouseLeave={onLeave} />;
      Star.propTypes = { onLeave: PropTypes.func };
      export class Rating extends React.Component {
        /** @type {!Array<number>} */
        marks = [];
        /** Forgets the mark. */
        leave = () => this.marks.pop();
        actions = { clear: () => this.leave() };
        /** @return {number} */
        count = () => this.marks.length;
        render() { this.actions.clear(); return <Star onLeave={this.count() ? this.leave : null} />; }
      }`,

    'React, handed to other scripts': 'window.React = React;',

    'a mixin that calls a method of its component': `
      const Fetching = { componentDidMount() { console.log(this.getUrl()); } };
      export const Headlines = createReactClass({ mixins: [Fetching], getUrl() {}, render() { return null; } });`,

    'a field that a method adds, and a constructor with no tag': `
      class Clock extends React.Component {
        componentDidMount() { this.timer = setInterval(() => this[this.props.action](), 1); }
        componentWillUnmount() { clearInterval(this.timer); }
      }
      function Emitter() { this.handlers = []; }
      console.log(new Emitter().handlers);`,

    'a constructor that works without new': `
      function Money(cents) { if (!(this instanceof Money)) return new Money(cents); this.cents = cents; }
      const Rate = function (n) { if (!new.target) return new Rate(n); this.n = n; };
      console.log(Money(1).cents, new Money(2).cents, Rate(3).n);`,

    'a subclass that adds parameters and statics': `
      class Job { start() {} async load() {} get heading() { return this.constructor.jobName; } }
      class Backup extends Job { static jobName = 'backup'; start(disk) {} async load(disk) {} }
      console.log(new Backup().heading);`,

    'a field that starts empty': `
      class Queue { first = null; last = undefined; add(item) { this.first = this.last = { item }; } }
      console.log(new Queue());`,

    'a base class that is computed, or is EventTarget': `
      const withAge = (Base) => class extends Base { age() { return 1; } };
      class Pet { static adopt() {} }
      const Aged = withAge(Pet);
      class Cat extends withAge(Pet) { purr() { return this.age(); } }
      class Dog extends Aged {}
      class Bus extends EventTarget {}
      console.log(Cat.adopt(), new Dog().age(), new Bus().dispatchEvent(new Event('a')));`,

    'a class that is iterable, and an instance that is used as any object': `
      class Deck { *[Symbol.iterator]() { yield 1; } async *[Symbol.asyncIterator]() { yield 2; } }
      const hand = { size: 1, *[Symbol.iterator]() { yield 1; } };
      console.log([...hand], Array.from(hand), String.raw({ raw: ['a'] }));
      const deck = new Deck();
      deck.dealer = deck[location.hash];
      console.log([...deck], Array.from(deck), async () => { for await (const it of deck) alert(it); });`,

    'members that a class gets at run time': `
      function Source() {}
      Source.prototype.listen = function () {};
      function Radio() {}
      Radio.prototype = Object.create(Source.prototype);
      const Dial = function () {};
      Object.defineProperty(Dial.prototype, 'angle', { get: () => 1 });
      class Row { constructor(cells) { Object.assign(this, cells); } }
      class Header extends Row {}
      class Piece { static enrol() {} draw() { return this.glyph; } }
      const movable = (Base) => class extends Base {};
      class Rook extends movable(Piece) { glyph = 'R'; static { this.enrol(); } }
      console.log(new Radio().listen(), new Dial().angle, new Header({ span: 1 }).span, Rook);`,

    'the browser, as it is really used': `
      const page = parseInt(localStorage.getItem('page'));
      new URLSearchParams().set('page', page);
      new URL(location).search = new URLSearchParams();
      document.body.style.top = 0;
      window.dataLayer.push(Array(3).fill(), matchMedia('print'));`,

    'values that change their type, and arguments that are converted': `
      class Sheet {
        static BLANK = Object.freeze({ A1: '2' });
        cells = { ...Sheet.BLANK };
        past = [];
        undo = () => { this.cells = this.past.pop() ?? this.cells; };
      }
      let onDone = () => 0;
      onDone = (a, b) => a + b;
      const mask = (bits) => (bits << 1n) & 0xffn;
      var Size = ((it) => ((it[(it.Small = 0)] = 'Small'), it))(Size || {});
      console.log(new Sheet().cells.A1, onDone(1, 2), mask(1n), Size.Small, [1].filter(() => 1));
      console.log(document.forms.login, /(a)/.test('a') && RegExp.$1);`,

    'what is newer than the externs, optional, or defined elsewhere': `
      /* global gtag, __VERSION__:readonly -- from the page */
      class Feed { load() { this.didLoad?.(); } }
      gtag(__VERSION__, Temporal.Now, new URLSearchParams().size, 'a'.isWellFormed(), /(?i:a)b/);
      console.log(new ArrayBuffer(1, { maxByteLength: 4 }), Array.fromAsync([]));
      console.log(new Set().union(new Set()).isSubsetOf(new Set()), new Map().getOrInsert(1, 2));`,

    'JSDoc that is right, and less exact than the compiler wants': {
      'main.js': `/** @returns {Function} */
        const debounce = (work) => work;
        class Finder {
          constructor() { this.find = debounce(this.find); }
          /** @param {string} text */
          find(text) {}
        }
        /** @returns {Object} */
        function parse(text) { return JSON.parse(text); }
        /** @param {HTMLElement} node
         * @param {Basket} basket */
        function show(node, basket) {}
        show(document.getElementById('root'), null);`,
      'basket.js': `/** @class */
        export function Basket() {}
        /** @returns {Basket} */
        export const empty = () => new Basket();`,
      'enum.js': `/** @enum {string} */
        export const Filter = Object.freeze({ ALL: 'all' });`,
    },

    'a typed function or method elsewhere has the same name': {
      'main.js': `import './other.js';
        import { shapes } from './other.js';
        function area(width) { return width; }
        class Plot { area(unit) { return unit; } }
        console.log(area(), new Plot().area(), new Plot().area(1, 2), [1].fill(), shapes);`,
      'other.js': `export const shapes = {
          /** @return {number} */ size() { return 1; },
          /** @param {number} colour */ fill(colour) {},
        };`,
      'unrelated.js': `export const field = { /** @return {number} */ area() { return 1; } };`,
    },

    'a cast changes nothing else in its file': `
      function greet(name, title) { return title ? title + name : name; }
      class Box { constructor() { this.v = 0; } fill() { this.v = 'full'; this.extra = 1; } }
      const box = new Box();
      console.log(greet('a'), box.extra, /** @type {?} */ (box), /** @type {!Box} */ (box));`,

    'nor does an exclamation mark in prose': `
      /** Starts with <!DOCTYPE html>, if (!isFragment). */
      const print = (page, isFragment) => page;
      print('a');`,

    'a field that starts as null, and is then given to a typed function': `
      /** @param {number} id */
      function cancel(id) {}
      export class Poller { timer = null; start() { this.timer = 1; } stop() { cancel(this.timer); } }`,

    'an element whose type may be null': `
      import ReactDOM from 'react-dom';
      class Note extends React.Component { render() { return null; } }
      export const show = (/** ?ReactElement<Note> */ note) => ReactDOM.render(note, document.body);`,

    'children that are cloned': `
      const Tip = (props) => React.isValidElement(props.children) && React.cloneElement(props.children);
      Tip.propTypes = { children: PropTypes.node };`,

    'JSDoc that was written for TypeScript, or for people': {
      'typed.js': `/** @param {{ ids?: string[] }} options
         * @returns {Promise<any>} */
        export const load = async (options) => options;`,
      'prose.js': `/** @component
         * @param {function} callback */
        export function listen(callback) {}`,
      'boxed.js': `/** @param {Number} n */
        export const twice = (n) => n * 2;
        twice(1);`,
      'inline.js': `/** @private */
        export function mark(/** The words to show. */ text = '') {}`,
      'user.js': `import { mark } from './inline'; mark();`,
    },
  },
  { flags: ['--jscomp_error=checkTypes'] },
);

testDiagnostics({
  'real faults in untyped code are still reported': `
    const double = (n) => n * 2;
    double(1, 2); // !! JSC_WRONG_ARGUMENT_COUNT
    /** @param {number} n */
    function half(n) { return n / 2; }
    half(); // !! JSC_WRONG_ARGUMENT_COUNT
    class Lamp { switchOn() { this.isOn = true; return this.isOnn; } } // !! JSC_INEXISTENT_PROPERTY
    class Plug { /** @param {number} volts */ fit(volts) {} }
    class Fuse extends Plug { /** @param {string} volts */ fit(volts) {} } // !! JSC_HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
    class Bulb { static make() { return this.mkae(); } } // !! JSC_INEXISTENT_PROPERTY
    console.log([...new Bulb()]); // !! JSC_TYPE_MISMATCH
    document.getElementByld('a'); // !! JSC_INEXISTENT_PROPERTY
    new Error('Not thrown.'); // !! JSC_USELESS_CODE
    'text'(); // !! JSC_NOT_FUNCTION_TYPE`,

  'a function that reads arguments still has the types of its parameters': `
    /** @param {number} first */
    function most(first) { return arguments.length; }
    most(); // !! JSC_WRONG_ARGUMENT_COUNT
    most('1', 2); // !! JSC_TYPE_MISMATCH
    function outer(call) { return [call.arguments, function () { return arguments; }]; }
    outer(1, 2); // !! JSC_WRONG_ARGUMENT_COUNT`,

  'getters and setters keep their types': `
    class Dial {
      /** @return {number} */
      get notch() { return Math.random(); }
      /** @param {number} it */
      set notch(it) { alert(it); }
    }
    /** @param {string} text */
    function show(text) {}
    export const read = () => show(new Dial().notch); // !! JSC_TYPE_MISMATCH
    new Dial().notch = 'high'; // !! JSC_TYPE_MISMATCH`,

  'a fault is reported whatever an unrelated file has, and beside any cast': {
    'main.js': `import './other.js';
      class Kettle { boil() { return this.isBoilng; } } // !! JSC_INEXISTENT_PROPERTY
      /** @param {number} litres */
      function pour(litres) {}
      pour('1', ...(/** @type {string[]} */ ([]))); // !! JSC_TYPE_MISMATCH`,
    'other.js': `export class Kettle { constructor(parts) { Object.assign(this, parts); } }
      console.log('isBoilng');`,
  },

  'a cast to ? holds in a file that was documented for TypeScript': `
    /** @param {string[]} names */
    const count = (names) => names.length;
    const Tally = ({ total }) => total;
    Tally.propTypes = { total: PropTypes.number };
    console.log(<Tally total={/** @type {?} */ ('1')} />);
    console.log(<Tally total="1" />); // !! JSC_TYPE_MISMATCH`,

  'a typo in a key of a record, in a prop or a field that has a written type': `
    /** @typedef {{east: number, north: number}} */
    let Point;
    class Pin extends React.Component {
      /** @type {Point} */
      home = { east: 0, north: 0 };
      loose = { east: 0 };
      render() {
        console.log(this.props.at.east, this.loose.addedElsewhere);
        console.log(this.home.nroth); // !! JSC_INEXISTENT_PROPERTY nroth
        return this.props.at.eats; // !! JSC_INEXISTENT_PROPERTY eats
      }
    }
    Pin.propTypes = { /** @type {Point} */ at: PropTypes.object.isRequired };
    const Flag = ({ at }) => at.norht; // !! JSC_INEXISTENT_PROPERTY norht
    Flag.propTypes = { /** @type {Point} */ at: PropTypes.object };`,

  'a mixin that calls what nothing defines': `
    const Polling = { componentDidMount() { this.getIntreval(); } }; // !! JSC_INEXISTENT_PROPERTY
    export const Ticker = createReactClass({ mixins: [Polling], getInterval() {}, render() { return null; } });`,

  'an optional node, where one is required': `
    const Button = ({ children }) => <button>{children}</button>;
    Button.propTypes = { children: PropTypes.node.isRequired };
    export const Bar = ({ icon }) => <Button>{icon}</Button>; // !! JSC_TYPE_MISMATCH a React node, but may be missing
    Bar.propTypes = { icon: PropTypes.node };`,

  'a type that is written holds in every file': {
    'typed.js': `/** @param {number} n
       * @return {string} */
      export const label = (n) => n; // !! JSC_TYPE_MISMATCH inconsistent return type
      export function pad(/** number */ width) {}
      export class Till { /** @type {number} */ takings = 0; }
      /** @type {number} */
      export const limit = 'none'; // !! JSC_TYPE_MISMATCH initializing variable`,
    'plain.js': `import { createRoot as mount } from 'react-dom/client';
      import { label, pad, Till } from './typed';
      label('1'); // !! JSC_TYPE_MISMATCH parameter 1
      pad(); // !! JSC_WRONG_ARGUMENT_COUNT
      new Till().takings = '1'; // !! JSC_TYPE_MISMATCH takings
      mount('#root'); // !! JSC_TYPE_MISMATCH`,
  },

  'a file that was written for the compiler gets the warnings about inferred types too': `
    /** @const {!Array<number>} */
    const sizes = [];
    const first = (list, fallback) => list[0] ?? fallback;
    first(sizes); // !! JSC_WRONG_ARGUMENT_COUNT`,
});
