/** A package that stays outside the compiled program, behind a global of the externs. */
export interface Library {
  readonly specifier: string;
  readonly global: string;
}

export const LIBRARIES: readonly Library[] = [
  { specifier: 'react', global: 'React' },
  { specifier: 'react-dom', global: 'ReactDOM' },
  { specifier: 'react-dom/client', global: 'ReactDOMClient' },
  { specifier: 'react-dom/server', global: 'ReactDOMServer' },
  { specifier: 'create-react-class', global: 'React$createClass' },
  { specifier: 'prop-types', global: 'React$PropTypes' },
  { specifier: 'react-addons-pure-render-mixin', global: 'React$PureRenderMixin' },
];

const CANONICAL_NAMES = new Map([
  ['React$createClass', 'React.createClass'],
  ['createReactClass', 'React.createClass'],
  ['React$PropTypes', 'React.PropTypes'],
  ['PropTypes', 'React.PropTypes'],
  ['React.PropTypes.PropTypes', 'React.PropTypes'],
  ['React$PureRenderMixin', 'React.addons.PureRenderMixin'],
]);

/** Gives each part of React one name, whichever package or global it was reached through. */
export function canonicalName(global: string): string {
  const name = global.replace(/^(window|globalThis|self)\./, '');
  return CANONICAL_NAMES.get(name) ?? name;
}

export function isKeytreePackage(specifier: string): boolean {
  return /^@?keytree\//.test(specifier);
}
