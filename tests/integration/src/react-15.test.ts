import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';

const require = createRequire(import.meta.url);
const requireAsReact = createRequire(require.resolve('react-15'));

/** Makes React's `require(original)` return our built function, watched. */
function standIn(original, ours) {
  const watched = vi.fn(require(ours));
  const id = requireAsReact.resolve(original);
  require.cache[id] = { id, loaded: true, exports: watched };
  return watched;
}

test("React 15.3.2 renders with our keyMirror and keyOf in place of fbjs's", () => {
  const keyMirror = standIn('fbjs/lib/keyMirror', '@keytree/compat-keymirror');
  const keyOf = standIn('fbjs/lib/keyOf', '@keytree/compat-keymirror/keyOf');
  const React = require('react-15');
  const { renderToStaticMarkup } = require('react-15/lib/ReactDOMServer');

  // Merging a mixin's state needs both: React finds `mixins` by keyOf, and its policy by keyMirror.
  const Badge = React.createClass({
    mixins: [{ getInitialState: () => ({ count: 3 }) }],
    getInitialState: () => ({ label: 'new' }),
    render() {
      return React.createElement(
        'b',
        { style: { top: 1 } },
        `${this.state.count} ${this.state.label}`,
      );
    },
  });

  expect(React.version).toBe('15.3.2');
  expect(renderToStaticMarkup(React.createElement(Badge))).toBe('<b style="top:1px;">3 new</b>');
  expect(keyOf).toHaveReturnedWith('mixins');
  expect(keyMirror).toHaveReturnedWith(
    expect.objectContaining({ DEFINE_MANY_MERGED: 'DEFINE_MANY_MERGED' }),
  );
});
