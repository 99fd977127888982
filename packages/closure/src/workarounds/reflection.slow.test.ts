import { testBehaviour } from '../test-support/test-behaviour';

testBehaviour({
  'a function keeps its length when its last parameter is unused': [
    `const steps = [
      (request, next) => 'plain',
      function (error, request, next) { 'use strict'; return error; },
      function (error, request, next, extra = 1) {},
      { handle(first, second, ...rest) {} }.handle,
    ];
    export default () => steps.map((step) => step.length).join();`,
    '2,3,3,2',
  ],

  'a class keeps its name when an instance asks for it': [
    `class ShopError extends Error { constructor(text) { super(text); this.name = this.constructor.name; } }
    class SoldOut extends ShopError {}
    class Shape { constructor() { this.kindOf = new.target.name; } }
    const Square = class extends Shape {};
    class Titled extends Shape { static get name() { return 'own'; } }
    export default () => {
      try { throw new SoldOut('tea'); } catch (error) { return [error, new Square().kindOf, new Titled().kindOf].join(); }
    };`,
    'SoldOut: tea,Square,own',
  ],

  'a function keeps its name when that is read': [
    `function shout() {}
    const whisper = () => {};
    const labelOf = (voice) => voice.displayName ?? voice.name;
    export default () => [shout, whisper].map(labelOf).join();`,
    'shout,whisper',
  ],

  'a class has its name while its statics are made': [
    `class Suit {
      static plural = this.name + 's';
      static HEARTS = new this();
      caption = this.constructor.name;
    }
    export default () => Suit.plural + Suit.HEARTS.caption;`,
    'SuitsSuit',
  ],

  'a function is filed under its name': [
    `function fetchRota() { return 'rota'; }
    const tasks = {};
    for (const task of [fetchRota]) tasks[task.name] = task;
    export default () => tasks.fetchRota();`,
    'rota',
  ],
});
