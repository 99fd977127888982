import { testDiagnostics } from '../test-support/test-diagnostics';

const DOUBLING = `React.createMixin({
    /** @return {number} */
    doubled() { return this.amount(1) * 2; },
  });
  /**
   * @param {number} scale
   * @return {number}
   */
  Doubling.amount;`;

testDiagnostics({
  "a mixin's methods, fields and statics are the component's, at any depth and across files": {
    'inner.jsx': `export default {
      statics: { /** @param {number} n */ register(n) {} },
      limit: 3,
      getInitialState() {
        /** @type {!Date} */ this.since = new Date();
        return null;
      },
      /** @param {string} text
       * @return {number} */
      count(text) { return text.length + this.missing(); }, // !! JSC_INEXISTENT_PROPERTY missing
    };`,
    'outer.jsx': `import Inner from './inner';
      export const Outer = React.createMixin({
        mixins: [Inner],
        componentDidMount() { this.count('a'); },
        /** @return {string} */
        describe() { return this.count(1).toFixed(); }, // !! JSC_TYPE_MISMATCH count
      });`,
    'main.jsx': `import { Outer } from './outer';
      const Page = createReactClass({
        mixins: [Outer],
        componentDidMount() {
          Page.register(this.count(this.describe()) + this.since.getTime() + this.limit);
          Outer.describe.call(this);
          this.count(1); // !! JSC_TYPE_MISMATCH count
          this.describe().toFixed(); // !! JSC_INEXISTENT_PROPERTY toFixed
          this.since.trim(); // !! JSC_INEXISTENT_PROPERTY trim never defined on Date
          Page.register('a'); // !! JSC_TYPE_MISMATCH register
        },
      });
      const Bare = createReactClass({
        render() { return this.describe(); }, // !! JSC_INEXISTENT_PROPERTY describe
      });`,
  },

  "a mixin's props, defaults and state are merged with the component's": {
    'mixin.jsx': `class Store {}
      export const store = new Store();
      export const Stored = {
        propTypes: { store: PropTypes.instanceOf(Store).isRequired, page: PropTypes.number.isRequired },
        getDefaultProps() { return { page: 1 }; },
        /** @return {{source: ?Store}} */
        getInitialState() { return { source: this.props.store }; },
      };`,
    'main.jsx': `import { Stored, store } from './mixin';
      const List = createReactClass({
        mixins: [Stored],
        propTypes: { title: PropTypes.string },
        /** @return {{busy: boolean}} */
        getInitialState() { return { busy: false }; },
        render() {
          this.setState({ busy: true, source: this.props.store });
          this.setState({ source: null });
          this.setState({ source: 1 }); // !! JSC_TYPE_MISMATCH "source"
          return this.props.page.toFixed() + this.props.title;
        },
      });
      console.log(<List store={store} title="a" />);
      console.log(<List store={null} />); // !! JSC_TYPE_MISMATCH must be Store, but is null
      console.log(<List />); // !! KEYTREE_MISSING_PROP "store"`,
  },

  'an abstract method is implemented by the component, or by another mixin': `
    const Doubling = ${DOUBLING}
    const Direct = createReactClass({
      mixins: [Doubling],
      /** @override
       * @param {number} scale
       * @return {number} */
      amount(scale) { return scale; },
      render() { return this.doubled(); },
    });
    const Untyped = createReactClass({ mixins: [Doubling], amount() { return 1; } });
    const Providing = { amount(scale) { return 2; } };
    const Indirect = createReactClass({ mixins: [Doubling, Providing] });`,

  'an abstract method that is missing, or has the wrong type, is reported': {
    'doubling.jsx': `const Doubling = ${DOUBLING}
      export const Nesting = { mixins: [Doubling] };`,
    'main.jsx': `import { Nesting } from './doubling';
      const Missing = createReactClass({
        mixins: [Nesting], // !! KEYTREE_MISSING_ABSTRACT_METHOD Method "amount" is abstract in Doubling, and Missing does not define it.
      });
      const Wrong = createReactClass({
        mixins: [Nesting],
        /** @param {number} scale
         * @return {string} */
        amount(scale) { return 'a'; }, // !! JSC_TYPE_MISMATCH Method "amount" of Wrong, which is abstract in Doubling, must be function(number): number, but is function(number): string.
      });`,
  },

  'what an untyped method returns is checked against its abstract one': {
    'dated.jsx': `class Stamp {}
      export const Dated = { stamp: () => new Stamp() };
      /** @return {number} */
      Dated.grams;
      /** @return {!Stamp} */
      Dated.madeOn;`,
    'main.jsx': `import { Dated } from './dated';
      const Right = createReactClass({ mixins: [Dated], grams: () => 1, madeOn() { return this.stamp(); } });
      const Wrong = createReactClass({
        mixins: [Dated],
        grams() { return 'heavy'; }, // !! JSC_TYPE_MISMATCH "grams" must be number, but is string
        madeOn: () => 5, // !! JSC_TYPE_MISMATCH "madeOn" must be Stamp, but is number
      });`,
  },

  "in an abstract method, ReactProps and ReactState are the component's own": `
    const Visiting = React.createMixin({});
    /** @param {number} depth
     * @param {ReactProps} props
     * @param {ReactState} state */
    Visiting.visit;
    const Tree = createReactClass({
      mixins: [Visiting],
      propTypes: { size: PropTypes.number.isRequired },
      /** @return {{open: boolean}} */
      getInitialState() { return { open: false }; },
      visit(depth, props, state) {
        props.size(); // !! JSC_NOT_FUNCTION_TYPE
        return state.shut; // !! KEYTREE_UNKNOWN_STATE_KEY "shut"
      },
    });`,

  'a call of an abstract method is checked': `
    const Doubling = ${DOUBLING.replace('amount(1) * 2; },', "amount('1'); }, // !! JSC_TYPE_MISMATCH amount")}
    const Sum = createReactClass({ mixins: [Doubling], amount() { return 1; } });`,

  'mixins may be written in place, in a namespace or in a shared list': `
    const kit = { Named: { /** @return {string} */ name() { return 'a'; } } };
    const shared = [kit.Named];
    const Page = createReactClass({
      mixins: [...shared, { inline() { return 1; } }],
      render() {
        this.name().toFixed(); // !! JSC_INEXISTENT_PROPERTY toFixed
        return this.name() + this.inline();
      },
    });`,

  'a cast accepts a mixin that is computed, and leaves the component unchecked': `
    const watching = (key) => ({ watched() { return key; } });
    const Page = createReactClass({
      mixins: [/** @type {?} */ (watching('a'))],
      render() { return this.watched() + this.props.anything; },
    });
    console.log(<Page anything="a" />);`,

  'PureRenderMixin is fine alone, and reported beside shouldComponentUpdate': `
    import PureRenderMixin from 'react-addons-pure-render-mixin';
    const Fine = createReactClass({ mixins: [PureRenderMixin] });
    const AlsoFine = createReactClass({ shouldComponentUpdate() { return true; } });
    const Both = createReactClass({
      mixins: [React.addons.PureRenderMixin],
      shouldComponentUpdate() { return true; }, // !! KEYTREE_PURE_RENDER_OVERRIDE Both uses PureRenderMixin
    });
    const Pure = { mixins: [PureRenderMixin] };
    const Nested = createReactClass({
      mixins: [Pure],
      shouldComponentUpdate() { return true; }, // !! KEYTREE_PURE_RENDER_OVERRIDE Nested
    });
    const Lazy = { shouldComponentUpdate() { return false; } };
    const Mixed = createReactClass({ mixins: [PureRenderMixin, Lazy] }); // !! KEYTREE_PURE_RENDER_OVERRIDE Mixed
    class Modern extends React.PureComponent {
      shouldComponentUpdate() { return true; } // !! KEYTREE_PURE_RENDER_OVERRIDE extends React.PureComponent
    }`,
});
