import { parse } from '@babel/parser';
import { describe, expect, test } from 'vitest';
import { transform } from '../transform';
import { Editor, rangeOf } from './editor';

const orders = (items) =>
  items.length === 0 ?
    [[]]
  : items.flatMap((it, at) => orders(items.toSpliced(at, 1)).map((rest) => [it, ...rest]));

test('edits nest as the code does, in whatever order they are made', () => {
  const code = 'a.b.c + d';
  const [statement] = parse(code).program.body;
  const { left, right } = statement.expression;
  const edits = [
    (editor) => editor.addStatement(statement, 'next();'),
    (editor) => editor.wrap(rangeOf(statement.expression), 'sum(', ')'),
    (editor) => editor.wrap(rangeOf(left), 'left(', ')'),
    (editor) => editor.replace(rangeOf(left), 'e'),
    (editor) => editor.wrap(rangeOf(left.object), 'gone(', ')'),
    (editor) => editor.wrap(rangeOf(right), '[', ']'),
  ];
  const results = orders(edits).map((order) => {
    const editor = new Editor(code);
    for (const edit of order) edit(editor);
    return editor.finish().toString();
  });
  expect(new Set(results)).toEqual(new Set(['sum(left(e) + [d]);\nnext();']));
});

test('a comma expression stays one argument', () => {
  const editor = new Editor('a, b');
  editor.wrap(rangeOf(parse('a, b').program.body[0].expression), 'check(', ')');
  expect(editor.finish().toString()).toBe('check((a, b))');
});

// Each of these starts or ends with code that some step edits.
const VALUES = [
  'x => x',
  'async x => x',
  'async /* ( */ x => x',
  'x => y => ({ x, y })',
  '(x = 1, { y }) => x',
  'function (x) { return arguments }',
  'class { #a = 1; static b = x => x }',
  '{ a: 1 }.a',
  '{ a() { return this } }',
  'on ? x => x : { a: 1 }',
  'on && <b />',
  '<b>{on}<i /></b>',
  '<List format={x => x} />',
  'React.createElement(List, { format: x => x }).type',
  '/[a--b]/v.test',
  'process.env.NODE_ENV',
  'import.meta.env.MODE',
  "import('chart')",
  "import('chart').then(x => x)",
  '[on.a] = on',
  'on.a ||= x => x',
  '/** @type {?} */ (on)',
  'PropTypes.shape({}).isRequired',
  'new RegExp(on).test',
  'meter.env',
  'meter.env = x => x',
  'meter?.env.a',
  'new meter.env.A',
];

describe.each([
  'List.defaultProps = { format: $ }',
  'React.createElement(List, { format: $ })',
  'React.createElement(List, null, $)',
  'on = <List format={$} {...$}>{$}{$}</List>',
  `class Box extends React.Component {
    /** @type {{format: !Function}} */
    state = { format: $ }
    componentDidMount = $
    shouldComponentUpdate() { this.setState({ format: $ }); return on, $ }
  }`,
  'function run() { let first, unread = $\n label: on = $\n try { var [a] = $ } finally { return $ } }',
])('every kind of expression can stand in %s', (place) => {
  test.each(VALUES)('%s', (value) => {
    const code = `import React from 'react'; import PropTypes from 'prop-types';
      let on;
      const meter = { get env() { return on++; }, set env(it) { on = it; } };
      console.log(process, Object.create(meter));
      const List = () => null;
      List.propTypes = { format: PropTypes.func, children: PropTypes.node, a: PropTypes.any };
      ${place.replaceAll('$', value)}`;
    const { sources, diagnostics } = transform([{ path: 'a.jsx', code }], { external: ['chart'] });
    expect(diagnostics).toEqual([]);
    const edited = sources.find(({ path }) => path === 'a.js').code;
    expect(() => parse(edited, { sourceType: 'module' }), edited).not.toThrow();
  });
});
