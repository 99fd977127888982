import { testProgram } from './test-program';

const external = (...names) => names.flatMap((name) => ['--external', name]);

const board = {
  entry: 'board/main.jsx',
  options: external('react-redux', 'react-router', '*.css'),
  steps: [
    ['click', '#advance-1'],
    ['click', '"New card"'],
    ['click', '"Add"'],
    ['type', '[name=summary]', 'Wind the clock'],
    ['type', '[name=storyPoints]', '8'],
    ['click', '[name=isUrgent]'],
    ['click', '"Add"'],
    ['click', '[type=checkbox]'],
    ['click', '#advance-2'],
    ['click', '"Wind the clock"'],
    ['type', '#draft', 'Wind both clocks '],
    ['press', '#draft', 'Enter'],
    ['click', '"Totals"'],
  ],
  endsWith: 'backlog8inProgress2shipped5',
};

testProgram('a task board, with connect, hooks and a router', { ...board, renames: ['badgeText'] });

testProgram('the task board, with its properties kept and its store left out', {
  ...board,
  options: [...board.options, ...external('redux', 'clsx'), '--keep-properties'],
});

const shop = {
  entry: 'shop/main.jsx',
  options: external('react-redux', 'react-router', '@reduxjs/*', 'classnames', '*.css', '*.svg'),
  responses: {
    '/api/products?sortBy=price&perPage=20': {
      results: [
        {
          sku: 'tea',
          display_name: 'Tea',
          unit_price: 350,
          in_stock: true,
          promo: { isLive: true },
        },
        { sku: 'jam', display_name: 'Jam', unit_price: 425, in_stock: false },
      ],
    },
    '/api/orders': { orderNumber: 'A-17' },
  },
  steps: [
    ['click', '[data-product-sku=tea]'],
    ['click', '[data-product-sku=tea]'],
    ['type', 'select', 'fr'],
    ['click', '"Check out"'],
    ['type', '[name=firstName]', 'Ada'],
    ['type', '[name=postCode]', 'N1'],
    ['type', 'select', 'nextDay'],
    ['click', '"Pay"'],
  ],
  endsWith: 'Merci, Ada: A-17',
  renames: ['switchLocale'],
};

testProgram('a shop, with a server, translations and CSS modules', shop);

testProgram('the shop, with Redux Toolkit compiled in', {
  ...shop,
  options: external('react-redux', 'react-router', 'classnames', '*.css', '*.svg'),
});

testProgram('a table, with TanStack Table and Zustand compiled in', {
  entry: 'table/main.jsx',
  steps: [
    ['click', '"Span"'],
    ['click', '"Saw a Heron"'],
    ['type', 'input', 'her'],
  ],
  endsWith: 'Span ▼SeenHeron185 cm2Saw a Heron',
});

testProgram('a rota, in ES5 with createClass, a mixin and a store of its own', {
  entry: 'rota/main.jsx',
  options: external('classnames', 'keymirror'),
  steps: [
    ['type', 'input', 'Ada'],
    ['click', '#mon'],
    ['click', '#tue'],
    ['click', '#mon'],
  ],
  endsWith: 'nobodyAdaDROP_OUT',
  renames: ['watchers'],
});

testProgram('a toolbar, with three icons of lucide-react compiled in', {
  entry: 'icons/main.jsx',
  steps: [['click', 'button']],
  endsWith: 'Liked',
  mostOfEsbuild: 1.1,
});
