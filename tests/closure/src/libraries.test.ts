import { testProgram } from './test-program';

// Each library is compiled in from npm, and used by a page that is not compiled.
const library = (folder) => ({ entry: `${folder}/library.js`, page: `${folder}/page.jsx` });

testProgram('react-tabs', {
  ...library('tabs'),
  steps: [
    ['click', '"Ash"'],
    ['press', '"Ash"', 'ArrowRight'],
    ['press', '"Birch"', 'ArrowRight'],
  ],
  endsWith: 'Fruit 1>0 0>1 1>3',
});

testProgram("Radix's accordion", {
  ...library('accordion'),
  steps: [
    ['click', '"Stars"'],
    ['click', '"Tides"'],
    ['click', '"Winds"'],
  ],
  endsWith: 'All about stars.Open: Stars,Winds',
});

testProgram('react-colorful', {
  ...library('colors'),
  steps: [
    ['press', '#hex [aria-label=Hue]', 'ArrowRight'],
    ['type', 'input', '#00ff00'],
    ['press', '#rgba [aria-label=Alpha]', 'ArrowRight'],
  ],
  endsWith: '"a":0.55}',
});

testProgram('react-hook-form', {
  ...library('form'),
  steps: [
    ['click', '"Book"'],
    ['type', '[name="host.fullName"]', 'Ada'],
    ['type', '[name=room]', 'cellar'],
    ['click', '"Invite"'],
    ['type', '[name="guests.0.age"]', '36'],
    ['click', '"Book"'],
  ],
  endsWith: 'cellar true 2 {"host":{"fullName":"Ada"},"room":"cellar","guests":[{"age":36}]}',
});
