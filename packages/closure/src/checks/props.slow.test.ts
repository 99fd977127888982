import { testDiagnostics } from '../test-support/test-diagnostics';

// Each validator, a value that it takes, one that it does not, and what is said of that.
const VALIDATORS = [
  ['string', '"a"', '1', 'must be string, but is number'],
  ['number', '1', '"a"', 'must be number, but is string'],
  ['bool', 'true', '1', 'must be boolean, but is number'],
  ['func', '() => 1', '1', 'must be Function'],
  ['array', '[1]', '1', 'must be Array<?>'],
  ['object', '{ a: 1 }', 'null', 'must be Object, but is null'],
  ['symbol', 'Symbol()', '1', 'must be symbol'],
  ['element', '<i />', '"a"', 'must be ReactElement<?>'],
  ['node', '[<i key="k" />, "a"]', '() => 1', 'must be a React node'],
  ['instanceOf(Date)', 'new Date()', '/a/', 'must be Date, but is RegExp'],
  ['arrayOf(PropTypes.string)', '["a"]', '[1]', 'An item of prop "value" of Box must be string'],
  ['arrayOf(PropTypes.number)', '[]', '"a,b".split(",")', 'must be Array<number>'],
  ['objectOf(PropTypes.number)', '{ a: 1 }', '{ a: "x" }', 'An item of prop "value"'],
  ['oneOf(["s", "m"])', '"s"', '1 + 1', 'must be string, but is number'],
  ['oneOfType([PropTypes.string, PropTypes.number])', '1', 'true', 'must be number or string'],
  [
    'shape({ id: PropTypes.number.isRequired, note: PropTypes.string })',
    '{ id: 1 }',
    '{ id: "1" }',
    'Prop "value" of Box: "id" must be number, but is string.',
  ],
  ['exact({ id: PropTypes.number.isRequired })', '{ id: 1 }', '{}', '"id" is missing'],
  [
    'arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired }))',
    '[{ id: 1 }]',
    '[{ id: 1 }, { id: true }]',
    '"id" must be number, but is boolean',
  ],
];

const TYPES = `{ label: PropTypes.string.isRequired, size: PropTypes.number, hint: PropTypes.string }`;
const READS = (props) => `
  /** @type {string} */ const label = ${props}.label;
  /** @type {number} */ const size = ${props}.size;
  /** @type {string} */ const hint = ${props}.hint; // !! JSC_TYPE_MISMATCH (null|string|undefined)
  ${props}.lable.trim(); // !! KEYTREE_UNKNOWN_PROP Prop "lable" is not declared by Tag. It declares: label, size, hint.
  return ${props}.children;`;

// One component, in each of the ways to write it.
const FORMS = {
  createClass: `export const Tag = createReactClass({
    propTypes: ${TYPES},
    getDefaultProps() { return { size: 1 }; },
    render() { ${READS('this.props')} },
  });`,
  'a class with static fields': `export class Tag extends React.Component {
    static propTypes = ${TYPES};
    static defaultProps = { size: 1 };
    render() { ${READS('this.props')} }
  }`,
  'a class with getters': `export class Tag extends React.PureComponent {
    static get propTypes() { return ${TYPES}; }
    static get defaultProps() { return { size: 1 }; }
    render() { const { props } = this; ${READS('props')} }
  }`,
  'a subclass': `class Base extends React.Component {}
    Base.propTypes = ${TYPES};
    Base.defaultProps = { size: 1 };
    export class Tag extends Base { render() { ${READS('this.props')} } }`,
  'a function': `export function Tag(props) { ${READS('props')} }
    Tag.propTypes = ${TYPES};
    Tag.defaultProps = { size: 1 };`,
  'an arrow function': `const types = ${TYPES};
    export const Tag = props => { ${READS('props')} };
    Tag.propTypes = { ...types };
    Tag.defaultProps = { size: 1 };`,
  'memo and forwardRef': `export const Tag = React.memo(React.forwardRef((props, ref) => { ${READS('props')} }));
    Tag.propTypes = ${TYPES};
    Tag.defaultProps = { size: 1 };`,
};

const USES = `
  import { Tag } from './tag';
  /** @type {!Tag.Props} */ const props = { label: 'a', size: 1, hint: null, children: null };
  console.log(
    <Tag label="a" key="k" />,
    <Tag label="a" size={undefined} hint={null}>text</Tag>,
    React.createElement(Tag, { label: 'a', size: 2 }),
    React.createElement(Tag, props),
    <Tag />, // !! KEYTREE_MISSING_PROP Prop "label" of Tag is required.
    <Tag
      label // !! JSC_TYPE_MISMATCH Prop "label" of Tag must be string, but is boolean.
      size={props.label} // !! JSC_TYPE_MISMATCH must be number, null or undefined, but is string.
      colour="red" // !! KEYTREE_UNKNOWN_PROP "colour"
    />,
    React.createElement(Tag), // !! KEYTREE_MISSING_PROP "label"
    React.createElement(Tag, {
      label: 1, // !! JSC_TYPE_MISMATCH "label"
      sise: 1, // !! KEYTREE_UNKNOWN_PROP "sise"
    }),
  );`;

const TAG = `const Tag = (props) => props.label; Tag.propTypes = ${TYPES};`;

testDiagnostics({
  'Object.assign as props is read like a spread': `
    const Tag = ({ text }) => <b>{text}</b>;
    Tag.propTypes = { text: PropTypes.string.isRequired };
    const make = (more) => React.createElement(Tag, Object.assign({ text: 'x' }, more));
    const merged = Object.assign({}, window.defaults);
    React.createElement(Tag, merged);
    React.createElement(Tag, (Object.assign({}, merged)));
    React.createElement(Tag, Object.assign({}, ...[merged]));
    React.createElement(Tag, Object.assign({}, { text: 1 })); // !! JSC_TYPE_MISMATCH Prop "text"
    React.createElement(Tag, Object.assign({}, {})); // !! KEYTREE_MISSING_PROP "text"`,

  ...Object.fromEntries(
    VALIDATORS.map(([validator, right, wrong, message]) => [
      `PropTypes.${validator}`,
      {
        'box.jsx': `export const Box = createReactClass({
          propTypes: { value: PropTypes.${validator}.isRequired },
          render() { return null; },
        });`,
        'main.jsx': `import { Box } from './box';
          console.log(<Box value={${right}} />);
          console.log(<Box value={${wrong}} />); // !! JSC_TYPE_MISMATCH ${message}`,
      },
    ]),
  ),

  ...Object.fromEntries(
    Object.entries(FORMS).map(([form, code]) => [
      `props are checked inside and outside ${form}`,
      { 'tag.jsx': code, 'main.jsx': USES },
    ]),
  ),

  'a literal must be one of the choices of oneOf': `
    const SIZES = ['s', 'm', -1];
    const Box = () => null;
    Box.propTypes = { size: PropTypes.oneOf(SIZES) };
    console.log(<Box size="s" />, <Box size={-1} />, <Box size={null} />);
    console.log(<Box size="xl" />); // !! KEYTREE_INVALID_PROP_VALUE must be one of "s", "m", -1, but is "xl".`,

  'nested types reach this.props': `
    const Table = createReactClass({
      propTypes: {
        rows: React.PropTypes.arrayOf(React.PropTypes.shape({ id: React.PropTypes.number.isRequired })).isRequired,
      },
      componentDidUpdate(previous) {
        previous.rows.length.toFixed();
        previous.rows.trim(); // !! JSC_INEXISTENT_PROPERTY trim
        console.log(previous.row); // !! KEYTREE_UNKNOWN_PROP "row"
      },
      render() {
        const { rows, cols } = this.props; // !! KEYTREE_UNKNOWN_PROP "cols"
        return rows[0].id.trim(); // !! JSC_INEXISTENT_PROPERTY trim never defined on Number
      },
    });`,

  '@type overrides a validator, with a name that only its own file knows': {
    'card.jsx': `
      /** @enum {number} */ const Suit = { CLUBS: 1 };
      export const CLUBS = Suit.CLUBS;
      export const Card = createReactClass({
        /** @struct */
        propTypes: {
          /** @type {Suit} */
          suit: PropTypes.number.isRequired,
          /** @type {function(string): number} */
          score: PropTypes.func,
          /** @type {?Date} */
          dealt: PropTypes.object.isRequired,
          /** @type {number} */
          rank: function (props, name) { return null; },
          /** @type {!Nowhere} */
          odd: PropTypes.object, // !! JSC_UNRECOGNIZED_TYPE_ERROR Nowhere
        },
        render() { return this.props.score(1); }, // !! JSC_TYPE_MISMATCH
      });`,
    'main.jsx': `
      import { Card, CLUBS } from './card';
      console.log(<Card suit={CLUBS} dealt={null} score={(text) => text.length} />);
      console.log(<Card suit={7} dealt={null} />); // !! JSC_TYPE_MISMATCH "suit"`,
  },

  'a default is checked, and makes a required prop optional': `
    const Dot = ({ size, colour, shade = 'dark' }) => size.toFixed() + shade.trim();
    Dot.propTypes = { size: PropTypes.number.isRequired, colour: PropTypes.string, shade: PropTypes.string };
    Dot.defaultProps = {
      size: 1,
      colour: 2, // !! JSC_TYPE_MISMATCH The default of prop "colour" of Dot
      color: 'red', // !! KEYTREE_UNKNOWN_PROP "color"
    };
    console.log(<Dot />);`,

  'children are checked': `
    const One = (props) => props.children;
    One.propTypes = { children: PropTypes.element.isRequired };
    const Any = (props) => props.children;
    Any.propTypes = { children: PropTypes.node };
    const Call = (props) => props.children();
    Call.propTypes = { children: PropTypes.func.isRequired };
    console.log(
      <One> <i /></One>, // !! JSC_TYPE_MISMATCH Prop "children" of One must be ReactElement<?>, but is Array<?>.
      <One>
        {/* a comment is no child */}
        <i />
      </One>,
      <One children={<i />} />,
      <Any />, <Any>a{1}<i />{null}</Any>, <Call>{() => 1}</Call>,
      <One />, // !! KEYTREE_MISSING_PROP "children"
      <One>text</One>, // !! JSC_TYPE_MISMATCH but is string
      <Any>a{() => 1}</Any>, // !! JSC_TYPE_MISMATCH An item of prop "children" of Any
      React.createElement(Call, null, 'a'), // !! JSC_TYPE_MISMATCH "children"
    );`,

  'a spread is checked for what it has, and may leave the rest to others': `
    ${TAG}
    const some = { size: 1 };
    const wrong = { size: 'big' };
    /** @param {boolean} flag
     * @param {!Object} rest */
    function show(flag, rest) {
      console.log(
        <Tag {...some} label="a" />, <Tag {...rest} />, <Tag {...(flag && some)} />,
        <Tag {...wrong} size={1} />, <Tag {...{ label: 'a' }} />,
        <Tag {...wrong} />, // !! JSC_TYPE_MISMATCH The spread props of Tag: "size" must be number
        <Tag {...some} label={1} />, // !! JSC_TYPE_MISMATCH "label"
        <Tag {...{ size: 1 }} />, // !! KEYTREE_MISSING_PROP "label"
        React.createElement(Tag, some), // !! JSC_TYPE_MISMATCH The props of Tag: "label" is missing
      );
    }`,

  'a shorthand property and a cast are checked': `
    ${TAG}
    const label = 1;
    console.log(React.createElement(Tag, { label })); // !! JSC_TYPE_MISMATCH "label"
    console.log(<Tag label={/** @type {?} */ (label)} />);
    console.log(React.createElement(Tag, { label: /** @type {?} */ (label) }));`,

  'a component that hands its props on takes any': `
    const Link = ({ to, ...rest }) => <a href={to} {...rest} />;
    Link.propTypes = { to: PropTypes.string.isRequired };
    console.log(<Link to="/" target="_top" data-id="1" />);
    console.log(<Link to={1} target="_top" />); // !! JSC_TYPE_MISMATCH "to"`,

  'validators are followed through constants, imports and other components': {
    'shapes.jsx': `export const user = PropTypes.shape({ name: PropTypes.string.isRequired });`,
    'main.jsx': `
      import { number } from 'prop-types';
      import { user } from './shapes';
      const { bool } = PropTypes;
      const required = PropTypes.arrayOf(bool).isRequired;
      const Base = createReactClass({ propTypes: { age: number }, render() { return null; } });
      const Row = () => null;
      Row.propTypes = { ...Base.propTypes, user: user.isRequired, flags: required, custom: () => null };
      console.log(<Row user={{ name: 'a' }} flags={[true]} age={1} custom={1} />);
      console.log(<Row user={{ name: 1 }} flags={[]} />); // !! JSC_TYPE_MISMATCH "name" must be string
      console.log(<Row user={{ name: 'a' }} age="1" />); // !! KEYTREE_MISSING_PROP "flags" !! JSC_TYPE_MISMATCH "age"`,
  },

  'propTypes that cannot be followed leave the props open': `
    const Row = (props) => props.whatever.atAll;
    Row.propTypes = { ...JSON.parse('{}'), id: PropTypes.number };
    console.log(<Row whatever={{ atAll: 1 }} />);
    console.log(<Row id="1" />); // !! JSC_TYPE_MISMATCH "id"`,

  'a component is found through re-exports, namespace imports and memo': {
    'tag.jsx': `${TAG} export default Tag; export const Fast = React.memo(Tag);`,
    'index.js': `export { default as Tag } from './tag'; export * from './tag';`,
    'main.jsx': `
      import * as ui from '.';
      import { Fast } from './';
      console.log(<ui.Tag label="a" />, <Fast label="a" />);
      console.log(<ui.Tag label={1} />); // !! JSC_TYPE_MISMATCH "label" of Tag
      console.log(<Fast label={1} />); // !! JSC_TYPE_MISMATCH "label" of Fast`,
  },

  'a record type on the parameter of a function stands for propTypes': `
    /** @param {{count: number, tags: (!Array<string>|undefined)}} props */
    const Count = (props) => props.count;
    console.log(<Count count={1} />);
    console.log(<Count count={1} tags="a" />); // !! JSC_TYPE_MISMATCH "tags"
    console.log(<Count />); // !! KEYTREE_MISSING_PROP "count"`,

  'a mismatch with a long Props record names the field, without the record': `
    const Wide = () => null;
    Wide.propTypes = { ${[...'abcdefghijklmn'].map((name) => `${name}: PropTypes.number`)} };
    /** @param {!Wide.Props} props */
    function use(props) {}
    use({ children: 1, b: 'x' }); // !! JSC_TYPE_MISMATCH "b" must be number, null or undefined, but is string.
    use({ children: 1, n: 'x' }); // !! JSC_TYPE_MISMATCH "n" `,

  'contextTypes type this.context': `
    const Themed = createReactClass({
      contextTypes: { theme: PropTypes.string.isRequired },
      render() {
        this.context.theme.toFixed(); // !! JSC_INEXISTENT_PROPERTY toFixed never defined on String
        console.log(this.context.them); // !! KEYTREE_UNKNOWN_CONTEXT_KEY "them"
        return this.context.theme.trim();
      },
    });
    const Plain = (props, context) => context.theme.toFixed(); // !! JSC_INEXISTENT_PROPERTY toFixed
    Plain.contextTypes = { theme: PropTypes.string.isRequired };
    /** @type {!Themed.Context} */ const context = { theme: 'dark' };`,
});
