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

    'JSDoc that was written for TypeScript, or for people': {
      'typed.js': `/** @param {{ ids?: string[] }} options
         * @returns {Promise<any>} */
        export const load = async (options) => options;`,
      'prose.js': `/** @component
         * @param {function} callback */
        export function listen(callback) {}`,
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
    document.getElementByld('a'); // !! JSC_INEXISTENT_PROPERTY`,
});
