import React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { compile } from '../compile';
import { runModule } from '../test-support/run';

const build = (code, options) =>
  compile({ sources: [{ path: 'a.jsx', code }], flags: ['--env=CUSTOM'], ...options });

test('an exported component takes its props through a merge, a rest, a hook or a shape', async () => {
  const { code, diagnostics } = await build(`
    import PropTypes from 'prop-types';
    const BASE = { startAt: 0 };
    export const Merged = (props) => ({ ...BASE, ...props }).startAt;
    export const Rest = ({ id, ...rest }) => rest.fromRest;
    const useLabel = (options) => options.viaHook.deepDown;
    export const Hooked = (props) => useLabel(props);
    export const Card = ({ person }) => person.nickName;
    Card.propTypes = { person: PropTypes.shape({ nickName: PropTypes.string }).isRequired };
    export const Menu = () => null;
    Menu.Entry = ({ entryText, onPick }) => onPick({ pickedText: entryText });
    const Inner = ({ innerOnly }) => innerOnly;
    const Middle = () => <Inner innerOnly="in" />;
    export const Outer = () => <Middle />;`);
  expect(diagnostics).toEqual([]);
  const { Merged, Rest, Hooked, Card, Menu, Outer } = runModule(code);
  const render = (type, props) => renderToStaticMarkup(React.createElement(type, props));
  expect([
    render(Merged, { startAt: 4 }),
    render(Rest, { fromRest: 'rest' }),
    render(Hooked, { viaHook: { deepDown: 'hook' } }),
    render(Card, { person: { nickName: 'Ada' } }),
    render(Menu.Entry, { entryText: 'entry', onPick: (it) => it.pickedText }),
    render(Outer),
  ]).toEqual(['4', 'rest', 'hook', 'Ada', 'entry', 'in']);
  expect(code).not.toContain('innerOnly');
});

test('keepProperties renames nothing, but still checks and removes dead code', async () => {
  const source = `
    import React from 'react';
    const Dead = React.memo(() => 'dead');
    class Live extends React.Component {
      render() { return this.props.longName + this.misspelled(); }
    }
    const Page = () => <Live longName="a" />;
    export default () => <Page />;`;
  expect((await build(source)).code).not.toContain('longName');
  const { code, diagnostics } = await build(source, { keepProperties: true });
  expect(code).toContain('.props.longName');
  expect(code).not.toContain('dead');
  expect(diagnostics).toMatchObject([{ line: 5, key: 'JSC_INEXISTENT_PROPERTY' }]);
});
