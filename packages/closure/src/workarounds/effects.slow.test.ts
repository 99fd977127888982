import { testBehaviour } from '../test-support/test-behaviour';

testBehaviour({
  'a variable that nothing reads still has its value made': [
    `const attempt = (work) => { try { work(); return 'ok'; } catch { return 'threw'; } };
    const lines = ['title', 'head', 'body'].values();
    const [title] = lines;
    export default () => {
      const [heading] = lines;
      const seen = [];
      const watched = new Proxy({}, { get: (_, key) => seen.push(key) });
      const { isSmudged } = watched;
      return [
        ...lines,
        ...seen,
        attempt(() => { const pattern = new RegExp('('); }),
        attempt(() => { const town = JSON.parse('{}').address.town; }),
      ].join();
    };`,
    'body,isSmudged,threw,threw',
  ],

  'a read whose value is discarded still happens, however it is written': [
    `export default () => {
      const seen = [];
      const box = new Proxy({}, { get: (_, key) => seen.push(key) });
      box.offsetTop;
      void box.offsetLeft;
      seen.push('then'), box.offsetWidth, seen.push('and');
      seen.length > 0 && (box?.offsetHeight);
      return seen.join();
    };`,
    'offsetTop,offsetLeft,then,offsetWidth,and,offsetHeight',
  ],

  'what a base returns becomes the instance': [
    `const Callable = function (word) { return Object.setPrototypeOf(() => word, new.target.prototype); };
    class Parrot extends Callable { constructor() { super('hello'); } }
    class Boxed { constructor() { return new Map([[1, 'box']]); } }
    class Parcel extends Boxed { constructor() { super(); } }
    export default () => new Parrot()() + new Parcel().get(1);`,
    'hellobox',
  ],

  'a write to an object that a constructor shares is kept': [
    `const registry = { visitCount: 0 };
    class Single { constructor() { return registry; } }
    function Only() { return registry; }
    export default () => {
      const single = new Single();
      single.visitCount = 1;
      const before = registry.visitCount;
      const only = new Only();
      only.visitCount = 2;
      return before + ':' + registry.visitCount;
    };`,
    '1:2',
  ],

  'a setter runs on an object that is not read again, however it is defined and written to': [
    `const seen = [];
    class Page {
      set pageHeading(it) { seen.push(it); }
      get pageHeading() { return 0; }
      static set pageTheme(it) { seen.push(it); }
      set #pageOwner(it) { seen.push(it); }
      claim(it) { this.#pageOwner = it; }
    }
    class Cover extends Page { constructor(it) { super(); super.pageHeading = it; } }
    function Leaf() {}
    Object.defineProperty(Leaf.prototype, 'leafNumber', { set(it) { seen.push(it); } });
    const entitle = (page, it) => { page.pageHeading = it; };
    export default () => {
      const plain = new Page(); plain.pageHeading = 'plain';
      const counted = new Page(); counted.pageHeading++;
      const filled = new Page(); filled.pageHeading ||= 'filled';
      const listed = new Page(); [listed.pageHeading] = ['listed'];
      const keyed = new Page(); keyed[seen.length > 0 ? 'pageHeading' : ''] = 'keyed';
      const leaf = new Leaf(); leaf.leafNumber = 'defined';
      const literal = { set leafColour(it) { seen.push(it); } }; literal.leafColour = 'literal';
      entitle(new Page(), 'passed');
      new Cover('super');
      new Page().claim('private');
      Page.pageTheme = 'static';
      return seen.join();
    };`,
    'plain,1,filled,listed,keyed,defined,literal,passed,super,private,static',
  ],

  'a setter that a constructor calls may throw': [
    `class Temperature {
      constructor(value) { this.degreesOut = value; }
      set degreesOut(value) { if (value < -273) throw new RangeError('Too cold.'); }
    }
    class Reading extends Temperature {}
    const read = (value) => new Reading(value);
    const isReal = (value) => { try { read(value); return true; } catch { return false; } };
    export default () => [isReal(-300), isReal(20)].join();`,
    'false,true',
  ],

  'a read after a write gives what the setter stored': [
    `class Speaker {
      get loudness() { return this.storedLevel; }
      set loudness(it) { this.storedLevel = Math.min(it, 10); }
      turnTo(it) { /** At most 10. */ this.loudness = it; return this.loudness; }
    }
    export default () => new Speaker().turnTo(11);`,
    '10',
  ],

  'a getter with an effect runs once for each read, in order': [
    `class Reader {
      cursorAt = 0;
      get nextByte() { return ++this.cursorAt; }
      get nextItem() { return this.nextByte; }
      get nextKind() { this.cursorAt++; return { Made: class {} }; }
    }
    function word(reader) { const lo = reader.nextByte; const hi = reader.nextByte; return hi * 256 + lo; }
    function pair(reader) { const one = reader.nextItem; const two = reader?.nextItem; return two + '>' + one; }
    function skip({ nextByte }) {}
    const kindOf = (reader) => reader?.nextKind.Made;
    export default () => {
      const reader = new Reader();
      const results = [word(reader), pair(reader), kindOf(null), typeof new reader.nextKind.Made()];
      skip(reader);
      return [...results, reader.cursorAt].join();
    };`,
    '513,4&gt;3,,object,6',
  ],

  'an expression that goes on after such a getter keeps its meaning': [
    `let opened = 0;
    const contents = { spareKey: 1, ownLabel: 'own', readLabel() { return this.ownLabel; } };
    const chest = { ownLabel: 'chest', get lid() { opened++; return contents; }, get teller() { opened++; return contents.readLabel; } };
    const use = (box) => [box?.lid.readLabel?.(), box?.teller(), delete box?.lid.spareKey].join();
    export default () => [use(null), use(chest), contents.spareKey, opened].join(' ');`,
    ',,true own,chest,true  3',
  ],

  'a call that is there to throw does so through any helper': [
    `const toRegExp = (text) => new RegExp(text);
    const toCity = (user) => user.postal.cityName;
    const checkCity = (user) => { toCity(user); };
    const passes = (check, input) => { try { check(input); return true; } catch { return false; } };
    const isPattern = (text) => { try { toRegExp(text); return true; } catch { return false; } };
    const isWhole = (text) => { try { return typeof BigInt(text) === 'bigint'; } catch { return false; } };
    const isLocale = (tag) => passes(() => { (1).toLocaleString(tag); });
    const isTruthy = (text) => passes(() => !new RegExp(text) || 1);
    export default () =>
      [isPattern('('), isPattern('a'), isWhole('x'), isLocale('!'), isTruthy('('), passes(checkCity, {})].join();`,
    'false,true,false,false,false,false',
  ],

  'a set that nothing reads still runs its generator': [
    `export default () => {
      const seen = [];
      function* steps() { seen.push('ran'); yield 1; }
      new Set(steps());
      return seen.join();
    };`,
    'ran',
  ],

  'an arrow function with no parentheses, and a comma expression, where they are checked': [
    `const Shout = createReactClass({
      propTypes: { shape: PropTypes.func, finish: PropTypes.func },
      getDefaultProps: () => ({ shape: x => x + '!' }),
      shouldComponentUpdate() { return this.props, false; },
      /** @return {{begin: !Function}} */
      getInitialState() { return { begin: x => '-' + x }; },
      render() { return this.props.finish(this.props.shape(this.state.begin(this.shouldComponentUpdate(0, 0, 0)))); },
    });
    export default () => React.createElement(Shout, { finish: x => x + '?' });`,
    '-false!?',
  ],

  'code with no space after a keyword': [
    `function counter(){return{tallied:1,bump(){return++this.tallied}}}
    class Vault{#coin;static holds(it){return#coin in it}}
    export default function(){return<b>{counter().bump()}{String(Vault.holds(new Vault))}</b>}`,
    '<b>2true</b>',
  ],

  'a pattern with the v flag, and a method that is newer than the externs': [
    String.raw`const tidy = (text) => text.toWellFormed();
    const own = { toWellFormed: () => '!' };
    export default () => tidy('aB').replace(/[\p{L}--[a-z]]/gv, '_') + own.toWellFormed();`,
    'a_!',
  ],

  'a name that reaches an index by two routes': [
    {
      'coin.js': `export const penny = 'p';`,
      'money.js': `export * from './coin'; export const note = 'n';`,
      'index.js': `export * from './coin'; export * from './money'; export * from './money'; export const note = 'own';`,
      'main.jsx': `import { penny, note } from './index.js';
        export default () => penny + note;`,
    },
    'pown',
  ],
});
