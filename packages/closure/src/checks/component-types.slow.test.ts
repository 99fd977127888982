import { testDiagnostics } from '../test-support/test-diagnostics';

const CLOCK = `createReactClass({
  /** @param {number} by
   * @return {string} */
  advance(by) { return String(by); },
  render() { return <time>{this.advance(1)}</time>; },
})`;

testDiagnostics({
  'the type of an element can be imported': {
    'chip.jsx': `export class Chip extends React.Component {}
      export class Other extends React.Component {}`,
    'main.jsx': `import { Chip, ChipElement, Other } from './chip';
      import * as kit from './chip';
      /** @type {ChipElement} */ const right = <Chip />;
      /** @type {kit.OtherElement} */ const viaNamespace = <Other />;
      /** @type {ChipElement} */ const wrong = <Other />; // !! JSC_TYPE_MISMATCH`,
  },

  "react-closure-compiler's names for types are known": `
    /** @param {!ReactSyntheticEvent} event
     * @param {ReactProps} props
     * @param {ReactState} state */
    function handle(event, props, state) { event.preventDefault(); }
    handle(1, {}, {}); // !! JSC_TYPE_MISMATCH`,

  'a component is a type, and ReactDOM.render returns an instance of it': `
    import ReactDOM from 'react-dom';
    const Clock = ${CLOCK};
    /** @param {!Clock} clock */
    function tick(clock) { return clock.advance(1).length; }
    tick(ReactDOM.render(<Clock />, document.body));
    tick(ReactDOM.render(React.createElement(Clock), document.body));
    /** @type {!ReactComponent} */ const instance = ReactDOM.render(<Clock />, document.body);
    /** @type {!ReactClass<!Clock>} */ const type = Clock;`,

  'an unknown method is reported, on an instance and on this': `
    import { render } from 'react-dom';
    const Clock = ${CLOCK};
    render(<Clock />, document.body).rewind(); // !! JSC_INEXISTENT_PROPERTY rewind never defined on Clock
    render(React.createElement(Clock, null), document.body)
      .advance('1'); // !! JSC_TYPE_MISMATCH Clock.prototype.advance
    const Watch = React.createClass({
      render: function () {
        return this.advance(); // !! JSC_INEXISTENT_PROPERTY advance never defined on Watch
      },
      componentDidMount: /** @return {undefined} */ function () {
        [1].forEach(() => this.wind()); // !! JSC_INEXISTENT_PROPERTY wind
      },
    });`,

  'ReactElement<Comp> needs no exclamation mark': `
    const Clock = ${CLOCK};
    const Other = ${CLOCK};
    /** @type {ReactElement.<Clock>} */ var dotted = <Clock />;
    /** @type {!Array<!ReactElement<Clock>>} */ var listed = [<Clock />];
    /** @type {ReactElement<?Clock>} */ var marked = dotted;
    /** @type {ReactElement.<Clock>} */ var wrong = <Other />; // !! JSC_TYPE_MISMATCH ReactElement<Other>
    const Wall = () => null;
    Wall.propTypes = { /** @type {ReactElement.<Clock>} */ clock: PropTypes.element };
    console.log(<Wall clock={<Clock />} />);`,

  'CompElement is the type of its elements, in its module and in an importing one': {
    'clock.jsx': `
      export const Clock = ${CLOCK};
      export const Other = ${CLOCK};
      /** @type {!ClockElement} */ const right = <Clock />;
      /** @type {!ClockElement} */ const wrong = <Other />; // !! JSC_TYPE_MISMATCH ReactElement<Other>`,
    'main.jsx': `
      import ReactDOM from 'react-dom';
      import { Clock as Timer } from './clock';
      /** @param {!TimerElement} element */
      function show(element) {
        ReactDOM.render(element, document.body).advance(1);
        ReactDOM.render(element, document.body).stop(); // !! JSC_INEXISTENT_PROPERTY stop
      }`,
  },

  'an ES class is typed, with its class fields and its subclasses': `
    import ReactDOM from 'react-dom';
    class Base extends React.Component {
      /** @type {number} */ clicks = 0;
      onPress = () => { this.clicks++; };
      render() { return <button onClick={this.onPress} />; }
    }
    const Derived = class extends Base { reset() { this.clicks = 0; } };
    ReactDOM.render(<Derived />, document.body).reset();
    ReactDOM.render(<Base />, document.body).reset(); // !! JSC_INEXISTENT_PROPERTY reset never defined on Base`,

  'a default export is typed, named or not': {
    'wall-clock.jsx': `export default ${CLOCK}`,
    'dial.jsx': `export default class extends React.Component { turn() {} }`,
    'named.jsx': `const Named = ${CLOCK}; export default Named;`,
    'main.jsx': `
      import * as ReactDOM from 'react-dom';
      import A from './wall-clock';
      import B from './dial.jsx';
      import C from './named';
      ReactDOM.render(<A />, document.body).advance(1);
      ReactDOM.render(<B />, document.body).turn();
      ReactDOM.render(<A />, document.body).turn(); // !! JSC_INEXISTENT_PROPERTY on WallClock
      ReactDOM.render(<B />, document.body).advance(1); // !! JSC_INEXISTENT_PROPERTY on Dial
      ReactDOM.render(<C />, document.body).turn(); // !! JSC_INEXISTENT_PROPERTY on Named`,
  },

  'a component is typed in a namespace, in a function, beside a sibling and under an alias': `
    import ReactDOM from 'react-dom';
    const ui = { Inline: ${CLOCK} };
    ui.forms = {};
    ui.forms.Assigned = ${CLOCK};
    const first = 1, Second = ${CLOCK};
    const Alias = ui.forms.Assigned;
    ReactDOM.render(<ui.Inline />, null).a(); // !! JSC_INEXISTENT_PROPERTY on the component
    ReactDOM.render(<ui.forms.Assigned />, null).b(); // !! JSC_INEXISTENT_PROPERTY on ui.forms.Assigned
    ReactDOM.render(<Second />, null).c(); // !! JSC_INEXISTENT_PROPERTY on Second
    ReactDOM.render(<Alias />, null).d(); // !! JSC_INEXISTENT_PROPERTY on ui.forms.Assigned
    function scoped() {
      var Local = ${CLOCK};
      ReactDOM.render(<Local />, null).advance(1);
      ReactDOM.render(<Local />, null).e(); // !! JSC_INEXISTENT_PROPERTY on Local
    }`,

  'scripts share their components, and may declare PropTypes themselves': {
    'a.js': `
      var app = app || {};
      var PropTypes = React.PropTypes;
      app.Clock = ${CLOCK.replace('createReactClass', 'React.createClass')};
      var GlobalGauge = createReactClass({
        propTypes: { level: PropTypes.number.isRequired },
        render: function () { return <meter value={this.props.level} />; },
      });`,
    'b.js': `
      /** @type {!GlobalGaugeElement} */ var gauge = <GlobalGauge level={1} />;
      /** @type {!app.ClockElement} */ var clock = <app.Clock />;
      ReactDOM.render(clock, document.body).advance(1);
      ReactDOM.render(clock, document.body).nope(); // !! JSC_INEXISTENT_PROPERTY on app.Clock
      gauge = <GlobalGauge level="1" />; // !! JSC_TYPE_MISMATCH "level"`,
  },

  'a component with no fixed name raises no false warning': `
    const enhance = (Inner) => createReactClass({
      size() { return 1; },
      render: function () { return <Inner size={this.size()} />; },
    });
    let Clock = ${CLOCK};
    Clock = enhance(Clock);
    console.log(<Clock anything="goes" />);`,

  'statics are typed': `
    const Money = createReactClass({
      statics: {
        /** @param {number} cents
         * @return {string} */
        format(cents) { return cents.toFixed(); },
        CURRENCY: 'EUR',
        symbol: function () { return this.CURRENCY; },
      },
      render() { return Money.format(1) + Money.CURRENCY + Money.displayName; },
    });
    Money.format('1'); // !! JSC_TYPE_MISMATCH Money.format
    Money.parse('1'); // !! JSC_INEXISTENT_PROPERTY parse`,

  'string refs, events and hooks raise no false warning': `
    const Form = createReactClass({
      submit(event) { event.persist(); this.refs.mainInput.focus(); return event.nativeEvent; },
      render() { return <input ref="mainInput" onBlur={this.submit} />; },
    });
    function Counter() {
      const [count, setCount] = React.useState(0);
      const node = React.useRef(null);
      React.useEffect(() => () => node.current.blur(), []);
      return <b ref={node} onClick={React.useCallback(() => setCount(count + 1), [count])} />;
    }`,

  'a field named like a static of React raises no false warning': `
    class User { constructor(name) { this.displayName = name; } }
    User.prototype.contextType = 'none';
    const rename = (user) => { user.displayName = 'a'; };`,

  'fields are declared in getInitialState': `
    const Timer = createReactClass({
      getInitialState() {
        /** @private {number} */
        this.elapsed_ = 0;
        this.handle = null;
        return null;
      },
      componentDidMount() {
        this.elapsed_ += 1;
        this.handle = setTimeout(() => {});
        this.elapsed_ = 'long'; // !! JSC_TYPE_MISMATCH elapsed_
        this.elapsed = 1; // !! JSC_ILLEGAL_PROPERTY_CREATION Declare a component's field in getInitialState
      },
      render() { return this.elapsed_.toFixed(); },
    });`,

  'a part of React that does not exist is reported where it is imported or used': `
    import {
      useState,
      useStat, // !! JSC_INEXISTENT_PROPERTY useStat
    } from 'react';
    React.useEfect(() => {}); // !! JSC_INEXISTENT_PROPERTY useEfect`,

  'a position is right after JSX that spans lines, and inside it': `
    /** @param {number} n */ const twice = (n) => n * 2;
    const list = (
      <ul title="a
                 b">
        some text &amp;
        more text
        <li>{twice('x')}</li>{/* !! JSC_TYPE_MISMATCH twice */}
      </ul>
    );
    twice('y'); // !! JSC_TYPE_MISMATCH twice`,
});
