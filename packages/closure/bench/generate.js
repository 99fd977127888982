// Writes a program of any number of components, in the three styles by turns. Each renders the one
// before it, so that none is unused and every element's props are checked.

const IMPORTS = `import React from 'react';
import PropTypes from 'prop-types';
import createReactClass from 'create-react-class';
`;

const MIXIN = `export const Counting = {
  /** @param {number} by
   * @return {number} */
  scaled(by) { return by * this.unit(); },
};
/** @return {number} */
Counting.unit;
`;

const PROP_TYPES = `{
    title: PropTypes.string.isRequired,
    count: PropTypes.number,
    rows: PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired })).isRequired,
    onPick: PropTypes.func,
  }`;

function markup(index, props, extra) {
  const inner = `<Widget${index - 1} title="Part ${index}" count={${props}.count + 1} rows={${props}.rows} />`;
  return `(
    <section className="widget-${index}" style={{ marginTop: ${index} }}>
      <h2 onClick={${props}.onPick}>{${props}.title} &middot; {${extra}}</h2>
      <ul>{${props}.rows.map((row) => <li key={row.id}>Row {row.id}</li>)}</ul>
      ${index === 0 ? '' : inner}
    </section>
  )`;
}

const STYLES = [
  (index) => `export const Widget${index} = createReactClass({
  mixins: [Counting],
  propTypes: ${PROP_TYPES},
  getDefaultProps() { return { count: 0 }; },
  /** @return {{open: boolean}} */
  getInitialState() { return { open: false }; },
  /** @return {number} */
  unit() { return ${index}; },
  componentDidMount() { this.setState({ open: !this.state.open }); },
  render() { return ${markup(index, 'this.props', 'this.scaled(2)')}; },
});`,
  (index) => `export class Widget${index} extends React.Component {
  static propTypes = ${PROP_TYPES};
  static defaultProps = { count: 0 };
  /** @type {{open: boolean}} */
  state = { open: false };
  componentDidMount() { this.setState({ open: true }); }
  render() { return ${markup(index, 'this.props', 'this.state.open')}; }
}`,
  (
    index,
  ) => `export function Widget${index}(props) { return ${markup(index, 'props', 'props.count')}; }
Widget${index}.propTypes = ${PROP_TYPES};
Widget${index}.defaultProps = { count: 0 };`,
];

/** The sources of `count` components: a file for each, or one file for all. */
export function generate(count, isOneFile) {
  const components = Array.from({ length: count }, (_, index) => STYLES[index % 3](index));
  const use = `console.log(<Widget${count - 1} title="All" rows={[{ id: 1 }]} />);`;
  if (isOneFile) {
    const code = [IMPORTS, MIXIN, ...components, use].join('\n').replaceAll('export ', '');
    return [{ path: 'main.jsx', code }];
  }
  const importOf = (index) => `import { Widget${index} } from './widget-${index}.jsx';\n`;
  return [
    { path: 'counting.js', code: MIXIN },
    ...components.map((code, index) => ({
      path: `widget-${index}.jsx`,
      code: `${IMPORTS}import { Counting } from './counting.js';\n${index ? importOf(index - 1) : ''}${code}`,
    })),
    { path: 'main.jsx', code: IMPORTS + importOf(count - 1) + use },
  ];
}
