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
