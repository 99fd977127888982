import { testBehaviour } from './test-support/test-behaviour';

// Names such as `zorb` are in no externs, so the compiler renames them unless it is told not to.
testBehaviour({
  'JSX text, entities, comments, fragments and spreads': [
    `const more = { title: 'b' };
    export default () => (
      <>
        <p id='a"b' lang="x&amp;y\\n" {...more} hidden data-n={1}aria-label="l">
          one &lt; two{' '}
          {/* nothing */}
          "three" \\ &nbsp;
          {1}{2}<br/>{...['x', 'y']}
          {
            3 // a line comment
          }
        </p>
        <svg xlinkHref="#a" strokeWidth={2} />
      </>
    );`,
    '<p id="a&quot;b" lang="x&amp;y\\n" title="b" hidden="" data-n="1" aria-label="l">one &lt; two &quot;three&quot; \\ \u00a012<br/>xy3</p><svg xlink:href="#a" stroke-width="2"></svg>',
  ],

  'default props, in every place that they can be written': [
    `class Field extends React.Component { static defaultProps = { quib: 'a' }; render() { return this.props.quib; } }
    class Assigned extends React.Component { render() { return this.props.quib; } }
    Assigned.defaultProps = { quib: 'b' };
    class Getter extends React.Component { static get defaultProps() { return { quib: 'c' }; } render() { return this.props.quib; } }
    class Inheriting extends Field {}
    const Spec = createReactClass({ getDefaultProps: () => ({ quib: 'd' }), render() { return this.props.quib; } });
    const baseFor = () => React.Component;
    /** @const {typeof React.Component} */ const Base = baseFor();
    class Computed extends Base { static defaultProps = { quib: 'e' }; render() { return this.props.quib; } }
    export default () => <><Field /><Assigned /><Getter /><Inheriting /><Spec /><Computed /></>;`,
    'abcade',
  ],

  'the other statics that React reads': [
    `const Mood = React.createContext('calm');
    class Derived extends React.Component {
      static contextType = Mood;
      static getDerivedStateFromProps(props) { return { twiceZorb: props.zorb * 2 }; }
      state = { twiceZorb: 0 };
      render() { return this.context + this.state.twiceZorb; }
    }
    export default () => <Mood.Provider value="glad"><Derived zorb={2} /></Mood.Provider>;`,
    'glad4',
  ],

  "the user's own statics, read through an element or an instance": [
    `class Tab extends React.Component {
      static isTabby = 'tab';
      static shout() { return 'hey'; }
      render() { return this.constructor.shout(); }
    }
    const Pane = createReactClass({
      statics: { isTabby: 'pane', madeSoFar: 0 },
      render() { return ++Pane.madeSoFar; },
    });
    const Tabs = ({ children }) => React.Children.map(children, (it) => [it.type.isTabby, it]);
    Tabs.Extra = createReactClass({ render: () => 'x' });
    Tabs.Extra.isTabby = 'extra';
    export default () => <Tabs><Tab /><Pane /><Tabs.Extra /></Tabs>;`,
    'tabheypane1extrax',
  ],

  'the props and styles of host elements, however they get there': [
    `const styles = { crate: { WebkitLineClamp: 2, madeUpStyle: 'a', '--gap': 1 } };
    const computed = (n) => ({ aspectRatio: n, MozAppearance: 'none' });
    const attributes = () => ({ htmlFor: 'f', autoCapitalize: 'off', dangerouslySetInnerHTML: { __html: '<b></b>' } });
    const Heading = 'h1';
    const extra = { madeupspread: 'c' };
    export default () => <>
      <i style={styles.crate} madeupattr="b" {...extra} />
      <label style={computed(2)} {...attributes()} />
      <Heading madeupdynamic="d" />
      {React.createElement('my-box', { madeupcall: 'e' })}
    </>;`,
    '<i style="-webkit-line-clamp:2;made-up-style:a;--gap:1" madeupattr="b" madeupspread="c"></i><label style="aspect-ratio:2;-moz-appearance:none" for="f" autoCapitalize="off"><b></b></label><h1 madeupdynamic="d"></h1><my-box madeupcall="e"></my-box>',
  ],

  'props that a component hands on to a host element': [
    `const Inner = ({ flumph, ...rest }) => <my-chip {...rest}>{flumph}</my-chip>;
    class Outer extends React.Component {
      static defaultProps = { madeupdefault: 'c' };
      render() { return <Inner {...this.props} />; }
    }
    export default () => <Outer flumph="a" madeupflavour="b" />;`,
    '<my-chip madeupflavour="b" madeupdefault="c">a</my-chip>',
  ],

  'props and state that are also written as strings': [
    `const Form = createReactClass({
      getInitialState: () => ({ snarfMail: '' }),
      UNSAFE_componentWillMount() { ['snarfMail'].forEach((name) => this.setState({ [name]: 'c' })); },
      render() { return this.props['blorpOne'] + ('blorpTwo' in this.props) + this.state.snarfMail; },
    });
    export default () => <Form blorpOne="a" blorpTwo />;`,
    'atruec',
  ],

  'mixins: nested, abstract, with statics, state and lifecycle methods': [
    {
      'counting.jsx': `export const Counting = React.createMixin({
          statics: { unitWord: 'kg' },
          getInitialState() { this.grabLog = []; return { tallyOf: 2 }; },
          UNSAFE_componentWillMount() { this.grabLog.push('inner'); },
          scaledUp() { return this.state.tallyOf * this.factorOf(); },
        });
        /** @return {number} */
        Counting.factorOf;`,
      'outer.jsx': `import { Counting } from './counting';
        const Outer = { mixins: [Counting], wrapUp(text) { return '[' + text + ']'; } };
        Outer.addedLater = function () { return '!'; };
        export default Outer;`,
      'main.jsx': `import Outer from './outer';
        const Scale = createReactClass({
          mixins: [Outer],
          UNSAFE_componentWillMount() { this.grabLog.push('own'); },
          factorOf() { return 3; },
          render() {
            return this.wrapUp(this.scaledUp() + Scale.unitWord) + Outer.wrapUp(this.grabLog) + this.addedLater();
          },
        });
        export default () => <Scale />;`,
    },
    '[6kg][inner,own]!',
  ],

  'a method that createClass binds keeps its this when handed on': [
    `const Asker = (props) => props.fetchSecret();
    const Owner = createReactClass({
      getInitialState() { this.hiddenAway = 'mine'; return null; },
      fetchSecret() { return this.hiddenAway; },
      render() { return <Asker fetchSecret={this.fetchSecret} />; },
    });
    export default () => <Owner />;`,
    'mine',
  ],

  'legacy context': [
    `const Leaf = createReactClass({
      contextTypes: { tintOf: PropTypes.string },
      render() { return this.context.tintOf; },
    });
    class Root extends React.Component {
      getChildContext() { return { tintOf: 'teal' }; }
      render() { return <Leaf />; }
    }
    Root.childContextTypes = { tintOf: PropTypes.string };
    export default () => <Root />;`,
    'teal',
  ],

  'propTypes that the program reads, or that are tagged @struct': [
    `const Read = () => null;
    Read.propTypes = { wibble: PropTypes.string, wobble: PropTypes.string };
    const Kept = createReactClass({
      /** @struct */
      propTypes: { /** @type {!Date} */ wubble: PropTypes.object },
      render: () => null,
    });
    export default () => Object.keys(Read.propTypes).length + ',' + Object.keys(Kept['prop' + 'Types']).length;`,
    '2,1',
  ],

  'a namespace of components that is passed around whole': [
    `const icons = { Sunny: createReactClass({ render: () => 's' }) };
    icons.Moony = createReactClass({ render: () => 'm' });
    export default () => Object.values(icons).map((Icon, index) => <Icon key={index} />);`,
    'sm',
  ],

  'checked values are evaluated once and in order, and children keep their shape': [
    `let calls = 0;
    const next = () => ++calls;
    const Row = ({ firstOf, listOf, children }) => [firstOf, listOf.join('+'), children.length].join() + children.join('');
    Row.propTypes = { firstOf: PropTypes.number, listOf: PropTypes.arrayOf(PropTypes.number), children: PropTypes.node };
    export default () => {
      const firstOf = 9;
      return [
        <Row key="a" listOf={[next(), next()]} firstOf={next()}>{next()}-{next()}</Row>,
        React.createElement(Row, { key: 'b', firstOf, listOf: [] }, '|', next()),
      ];
    };`,
    '3,1+2,34-59,,2|6',
  ],

  'code without semicolons': [
    `const seen = []
    const Quiet = createReactClass({
      render() { return this.props.murmur }, propTypes: { murmur: PropTypes.string } // last, with a comma here
    })
    class Hush extends React.Component {
      static propTypes = { murmur: PropTypes.string }
      render() { return this.props.murmur }
    }
    const Soft = p => p.murmur
    Soft.propTypes = { murmur: PropTypes.string }
    ;[1].forEach((it) => seen.push(it))
    seen.push(2)
    React.createElement(Quiet, { murmur: seen.push(3) + '' }).key || seen.push(4)
    export default () => <><Quiet murmur="a" /><Hush murmur="b" /><Soft murmur={seen.join('')} /></>`,
    'ab1234',
  ],

  'hooks, memo, forwardRef and named imports': [
    {
      'hooks.js': `export { useState as useCell } from 'react';`,
      'main.jsx': `import { useMemo, useRef, memo, forwardRef, Fragment, createElement as h } from 'react';
        import * as All from 'react';
        import { useCell } from './hooks';
        const Counter = memo(forwardRef(({ startAt = 1 }, ref) => {
          React.useImperativeHandle(ref, () => null);
          const [count] = useCell(startAt);
          return h(Fragment, null, useMemo(() => count + 1, [count]), useRef('r').current);
        }));
        Counter.propTypes = { startAt: PropTypes.number };
        export default () => <All.Suspense fallback="wait"><Counter /><Counter startAt={5} /></All.Suspense>;`,
    },
    '2r6r',
  ],

  'modules run in the order of their imports, and similar names stay apart': [
    {
      'log.js': `export const log = [];`,
      'a-b.js': `import { log } from './log'; log.push('dash');`,
      'a_b.js': `import { log } from './log'; log.push('score');`,
      "it's a b.js": `import { log } from './log'; log.push('quote');`,
      'plain-one.js': `const same = 1;`,
      'plain-two.js': `const same = 2;`,
      'main.jsx': `import './a_b'; import "./it's a b"; import './a-b'; import './plain-one'; import './plain-two';
        import { log } from './log';
        export default () => log.join();`,
    },
    'score,quote,dash',
  ],

  "a React that is not the library makes that scope's elements": [
    `function draw(React) { return <b>a</b>; }
    export default () => draw({ createElement: (tag, props, text) => tag + ':' + text });`,
    'b:a',
  ],
});
