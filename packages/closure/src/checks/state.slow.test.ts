import { testDiagnostics } from '../test-support/test-diagnostics';

const STATE = '{open: boolean, query: (string|undefined), items: !Array<string>}';
const FIRST = '{ open: false, items: [] }';
const METHODS = (separator) => `
  toggle() {
    this.setState({ open: !this.state.open }, () => {});
    this.setState((state) => (state.open ? { query: 'a' } : null));
    this.setState(null);
  }${separator}
  misuse() {
    const open = 1;
    this.setState({
      query: 'a',
      open, // !! JSC_TYPE_MISMATCH State key "open" of Menu must be boolean, but is number.
      opne: true, // !! KEYTREE_UNKNOWN_STATE_KEY State key "opne" is not declared by Menu. It declares: open, query, items.
      items: [1].map(String).length, // !! JSC_TYPE_MISMATCH "items"
    });
    this.setState((state) => {
      console.log(state.opened); // !! KEYTREE_UNKNOWN_STATE_KEY "opened"
      return { query: state.open }; // !! JSC_TYPE_MISMATCH "query"
    });
    const update = { open: 'yes' };
    this.setState(update); // !! JSC_TYPE_MISMATCH The state given to setState of Menu: "open" must be boolean or undefined, but is string.
    this.state.open.trim(); // !! JSC_INEXISTENT_PROPERTY trim
    return this.state.quary; // !! KEYTREE_UNKNOWN_STATE_KEY "quary"
  }${separator}
  componentDidUpdate(props, state) {
    state.items.trim(); // !! JSC_INEXISTENT_PROPERTY trim
  }${separator}`;
const TYPES = `
  /** @type {!Menu.State} */ const whole = ${FIRST};
  /** @type {!Menu.PartialState} */ const part = { query: 'a' };
  /** @type {!Menu.State} */ const short = { items: [] }; // !! JSC_TYPE_MISMATCH "open" is missing
  /** @type {!Menu.PartialState} */ const wrong = { open: 1 }; // !! JSC_TYPE_MISMATCH "open" must be`;

testDiagnostics({
  'the return type of getInitialState types the state': `
    const Menu = createReactClass({
      /**
       * Starts closed.
       * @return {{
       *   open: boolean,
       *   query: (string|undefined),
       *   items: !Array<string>
       * }} The first state.
       */
      getInitialState() { return ${FIRST}; },
      ${METHODS(',')}
    }); ${TYPES}`,

  'so does a typedef of a record': `
    /** @typedef {${STATE}} */ let MenuState;
    const Menu = createReactClass({
      /** @return {!MenuState} */
      getInitialState: function () { return ${FIRST}; },
      ${METHODS(',')}
    }); ${TYPES}`,

  'so does the type of a class field': `
    class Menu extends React.Component {
      /** @type {${STATE}} */
      state = ${FIRST};
      ${METHODS('')}
    } ${TYPES}`,

  'so does the type of this.state in a constructor': `
    class Menu extends React.Component {
      constructor(props) {
        super(props);
        /** @type {${STATE}} */
        this.state = ${FIRST};
      }
      ${METHODS('')}
    } ${TYPES}`,

  'so does the method that makes a state of the type Menu.State': `
    class Menu extends React.Component {
      constructor(props) {
        super(props);
        /** @type {Menu.State} */
        this.state = this.first();
      }
      /** @return {${STATE}} */
      first() { return ${FIRST}; }
      ${METHODS('')}
    } ${TYPES}`,

  'the first state is checked': `
    const Menu = createReactClass({
      /** @return {{open: boolean}} */
      getInitialState() {
        return {
          open: 0, // !! JSC_TYPE_MISMATCH "open"
          shut: true, // !! KEYTREE_UNKNOWN_STATE_KEY "shut"
        };
      },
    });`,

  'setState is checked from outside': `
    import ReactDOM from 'react-dom';
    const Menu = createReactClass({
      /** @return {{open: boolean}} */
      getInitialState() { return { open: false }; },
    });
    const menu = ReactDOM.render(<Menu />, null);
    menu.setState({ open: true });
    menu.setState({ open: 1 }); // !! JSC_TYPE_MISMATCH "open" must be boolean or undefined, but is number`,

  'a state with no type is not checked': `
    const Menu = createReactClass({
      getInitialState() { return { open: false }; },
      render() { this.setState({ later: 1, open: 'maybe' }); return this.state.later; },
    });
    class List extends React.Component {
      state = { rows: null };
      render() { this.setState({ rows: [], more: true }); return this.state.rows; }
    }`,
});
