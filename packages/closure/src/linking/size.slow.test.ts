import { beforeAll, expect, test } from 'vitest';
import { compile } from '../compile';
import { transform } from '../transform';

const code = `
  import React from 'react';
  import PropTypes from 'prop-types';
  import createReactClass from 'create-react-class';

  const Greeting = React.createMixin({ greet() { return 'used mixin'; } });
  const Spec = createReactClass({
    mixins: [Greeting],
    propTypes: { longPropName: PropTypes.oneOf(['stripped from spec', 1]) },
    render() { return <p>{this.greet()}{this.props.longPropName}<br /></p>; },
  });
  class Field extends React.Component {
    static propTypes = { kind: PropTypes.oneOf(['stripped from class']) };
    render() { return React.createElement('hr'); }
  }
  const shared = PropTypes.shape({ id: PropTypes.arrayOf(PropTypes.number) });
  const Arrow = () => <i />;
  Arrow.propTypes = { shared, kind: PropTypes.oneOf(['stripped from function']) };

  const DeadMixin = React.createMixin({ dead() { return this.value() + 'dead mixin'; } });
  /** @return {number} */
  DeadMixin.value;
  const DeadSpec = createReactClass({
    mixins: [DeadMixin],
    statics: { label: 'dead static' },
    propTypes: { size: PropTypes.number },
    getDefaultProps: () => ({ size: 1 }),
    value: () => 1,
    render() { return <Spec>dead spec</Spec>; },
  });
  class DeadClass extends React.Component {
    static propTypes = { size: PropTypes.number };
    static defaultProps = { size: 1 };
    render() { return <DeadSpec>dead class</DeadSpec>; }
  }
  function DeadFunction() { return 'dead function'; }
  DeadFunction.propTypes = { size: PropTypes.number };
  DeadFunction.defaultProps = { size: 1 };
  const DeadMemo = React.memo(() => 'dead memo');
  DeadMemo.propTypes = { size: PropTypes.number };
  const ui = {};
  ui.Dead = createReactClass({ render: () => 'dead namespaced' });
  ui.Live = createReactClass({ render: () => 'live namespaced' });

  console.log(<Spec longPropName={1} />, <Field />, <Arrow />, <ui.Live />);`;

const sources = [{ path: 'size.jsx', code }];
let output;

beforeAll(async () => {
  const result = await compile({ sources });
  expect(result.diagnostics).toEqual([]);
  output = result.code;
});

test('createElement is named once, and every element calls its alias', () => {
  expect(output.match(/createElement/g)).toHaveLength(1);
  const [, alias] = /(\w+)=React\.createElement/.exec(output);
  for (const tag of ['p', 'br', 'hr', 'i']) expect(output).toContain(`${alias}("${tag}"`);
});

test('propTypes are stripped, and prop-types is then not imported', () => {
  expect(output).not.toMatch(/stripped|propTypes|prop-types/);
});

test('unused components and mixins are removed', () => {
  expect(output).not.toContain('dead');
  expect(output).toContain('used mixin');
  expect(output).toContain('live namespaced');
});

test('createMixin and the checks leave no trace, and props and methods are renamed', () => {
  expect(output).not.toMatch(/createMixin|typed|longPropName|greet|prototype/);
  expect(output).toMatch(/,\{\w{1,2}:1\}\)/);
});

function strippedOf(text, options) {
  const result = transform([{ path: 'size.jsx', code: text }], options);
  return result.sources.at(-1).code.match(/'stripped from \w+/g) ?? [];
}

test('keepPropTypes keeps all propTypes, and @struct those that it tags', () => {
  expect(strippedOf(code)).toEqual([]);
  expect(strippedOf(code, { keepPropTypes: true })).toHaveLength(3);
  const tagged = code.replace('Arrow.propTypes', '/** @struct */ Arrow.propTypes');
  expect(strippedOf(tagged)).toEqual(["'stripped from function"]);
});

test('propTypes stay where the program reads them', () => {
  expect(strippedOf(`${code} console.log(Field.propTypes);`)).toEqual(["'stripped from class"]);
  const chained = code.replace('Arrow.propTypes =', 'Arrow.propTypes = ui.Live.propTypes =');
  expect(strippedOf(chained)).toEqual(["'stripped from function"]);
  expect(strippedOf(`${code} const of = (type) => type.propTypes;`)).toHaveLength(3);
  expect(strippedOf(`${code} const { propTypes } = Spec;`)).toHaveLength(3);
});
