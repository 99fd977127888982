/** One module, or several files of which `main.jsx` is the entry. */
export type Case = string | Readonly<Record<string, string>>;

const IMPORTS =
  "import React from 'react'; import PropTypes from 'prop-types'; import createReactClass from 'create-react-class';";

/** The files of a case. A `.jsx` file gets the usual imports, on its first line. */
export function filesOf(item: Case): [name: string, code: string][] {
  return Object.entries(typeof item === 'string' ? { 'main.jsx': item } : item).map(
    ([name, code]) => [name, name.endsWith('.jsx') ? IMPORTS + code : code],
  );
}
