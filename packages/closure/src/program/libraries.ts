/** An external module: it is not compiled in, and the output imports it. */
export interface Library {
  readonly specifier: string;
  /** The global under which the externs describe it, if they do. */
  readonly global?: string;
  /** The absolute path that the specifier stands for, if that is relative. */
  readonly location?: string;
}

export const REACT: Library = { specifier: 'react', global: 'React' };

/** React's packages, which are always external, with all their subpaths. */
export const LIBRARIES: readonly Library[] = [
  REACT,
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
