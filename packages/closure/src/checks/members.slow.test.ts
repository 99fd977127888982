import { testDiagnostics } from '../test-support/test-diagnostics';

testDiagnostics({
  'the members that React reads have their types': `
    const render = 5;
    const Wrong = createReactClass({
      displayName: 1, // !! JSC_TYPE_MISMATCH "displayName" of Wrong must be string
      componentDidMount: 'text', // !! JSC_TYPE_MISMATCH must be Function, null or undefined, but is string
      shouldComponentUpdate() { return 'yes'; }, // !! JSC_TYPE_MISMATCH must be boolean
      render, // !! JSC_TYPE_MISMATCH "render" of Wrong must be Function, but is number
    });
    class Counted extends React.Component {
      static displayName = 'Counted';
      shouldComponentUpdate() { return 1; } // !! JSC_TYPE_MISMATCH must be boolean
    }
    const Right = createReactClass({
      displayName: 'Right',
      shouldComponentUpdate(next) { return next.a !== this.props.a; },
      render: () => null,
    });`,

  'so do those that are assigned, or are fields': `
    class Box extends React.Component {
      componentDidMount = 1; // !! JSC_TYPE_MISMATCH "componentDidMount" of Box must be Function
      constructor(props) {
        super(props);
        this.render = this.render.bind(this);
        this.render = 'text'; // !! JSC_TYPE_MISMATCH "render" of Box must be Function, but is string
      }
    }
    class Pad extends React.Component {}
    Pad.prototype.componentDidMount = function () {};
    Pad.prototype.render = 'text'; // !! JSC_TYPE_MISMATCH "render" of Pad must be Function`,

  ...Object.fromEntries(
    ['', '/** @const {!Array<?>} */ const forTheCompiler = [];'].map((start) => [
      `a lifecycle method may be turned off, but not render ${start}`,
      `${start}
      class Quiet extends React.Component {
        componentDidMount = undefined;
        componentWillUnmount = null;
        constructor(props) {
          super(props);
          this.componentDidUpdate = null;
          this.shouldComponentUpdate = undefined;
          this.componentDidCatch = props.isLoud ? () => alert(1) : null;
        }
      }
      Quiet.prototype.getSnapshotBeforeUpdate = null;
      const Still = createReactClass({ componentDidMount: undefined, render: () => null });
      const Blank = createReactClass({ render: null }); // !! JSC_TYPE_MISMATCH must be Function, but is null`,
    ]),
  ),

  'or be there only under a condition': `
    const isLoud = location.hash === '#loud';
    class Traced extends React.Component {
      componentDidMount = isLoud && (() => alert(1));
      componentDidUpdate = isLoud && 'text'; // !! JSC_TYPE_MISMATCH but is string
    }`,

  'a validator has no property but isRequired': `
    const { bool } = PropTypes;
    window.rule = PropTypes.arrayOf(PropTypes.string).isNeeded; // !! JSC_INEXISTENT_PROPERTY isNeeded
    const Tick = () => null;
    Tick.propTypes = {
      a: PropTypes.string.required, // !! JSC_INEXISTENT_PROPERTY required never defined on a validator
      b: bool.isRequierd, // !! JSC_INEXISTENT_PROPERTY isRequierd
      c: (...args) => PropTypes.string.apply(null, args),
      d: bool.isRequired,
    };`,

  'the arguments of validators are checked, inside propTypes too': `
    console.log(PropTypes.oneOf('small')); // !! JSC_TYPE_MISMATCH must be an array, but is "small"
    const Box = () => null;
    Box.propTypes = {
      a: PropTypes.arrayOf(5), // !! JSC_TYPE_MISMATCH must be a function, but is 5
      b: PropTypes.shape(PropTypes.string), // !! JSC_TYPE_MISMATCH must be an object
      c: PropTypes.oneOfType(['string']), // !! JSC_TYPE_MISMATCH An item of PropTypes.oneOfType
      d: PropTypes.oneOf('a', 'b'), // !! JSC_WRONG_ARGUMENT_COUNT is given 2
      e: PropTypes.instanceOf('Date'), // !! JSC_TYPE_MISMATCH must be a function
      f: PropTypes.objectOf(PropTypes.oneOf(Object.keys({})).isRequired),
      g: PropTypes.oneOfType([PropTypes.instanceOf(Date), () => null]),
    };`,

  'the arguments of ReactDOM are checked': `
    import ReactDOM from 'react-dom';
    import { createRoot } from 'react-dom/client';
    ReactDOM.render(<p />, document.getElementById('root'), null);
    createRoot(document.createDocumentFragment());
    ReactDOM.render(<p />, 'root'); // !! JSC_TYPE_MISMATCH parameter 2
    ReactDOM.render('text', document.body); // !! JSC_TYPE_MISMATCH parameter 1
    ReactDOM.findDOMNode(<p />); // !! JSC_TYPE_MISMATCH
    ReactDOM.unmountComponentAtNode(1); // !! JSC_TYPE_MISMATCH
    createRoot('#root'); // !! JSC_TYPE_MISMATCH`,

  'an optional function prop can be the callback of setState': `
    class Saver extends React.Component {
      save() { this.setState({}, this.props.onDone); this.forceUpdate(this.props.onDone); }
    }
    Saver.propTypes = { onDone: PropTypes.func };`,
});
