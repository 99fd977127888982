import { testBehaviour } from '../test-support/test-behaviour';

testBehaviour({
  'a function in a field may have variables that only dead code reads': [
    `const DEBUG = false;
    class Draft extends React.Component {
      describe = () => {
        const { draftId, wording } = this.props;
        function dump() { console.log(draftId); }
        if (DEBUG) dump();
        return wording;
      };
      tools = { trim(text) { const { length } = text; if (DEBUG) console.log(length); return text.trim(); } };
      render() { return <p>{this.tools.trim(this.describe())}</p>; }
    }
    export default () => <Draft draftId={1} wording=" saved " />;`,
    '<p>saved</p>',
  ],
});
