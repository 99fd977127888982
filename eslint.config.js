import js from '@eslint/js';
import esX from 'eslint-plugin-es-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.*', '**/*.test-d.*'];

/** The folders of `access`, lowest layer first. Each may import only from the layers below it. */
const accessLayers = [
  ['base'],
  ['generic', 'compare'],
  ['read', 'write'],
  ['patterns', 'trees', 'deep-enum'],
  ['paths', 'patches', 'forms'],
];

const layerRules = accessLayers.flatMap((folders, layer) => {
  const below = accessLayers.slice(0, layer).flat();
  // A path that leaves the package starts with `../..`.
  const regex = `^\\.\\./(?!(${[...below, '\\.\\.'].join('|')})/)`;
  const message = 'Import from a lower layer, or move what you need to one. See eslint.config.js.';
  return defineConfig({
    files: folders.map((folder) => `packages/access/src/${folder}/**`),
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  });
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '.cache']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The compiler holds the libraries to ES2018. These rules cover what it lets through: the parts
    // of ES2018 that Hermes lacks, later flags in a string, and later globals that need no `lib`.
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, 'packages/closure/**'],
    plugins: { 'es-x': esX },
    rules: {
      'es-x/no-global-this': 'error',
      'es-x/no-regexp-d-flag': 'error',
      'es-x/no-regexp-lookbehind-assertions': 'error',
      'es-x/no-regexp-modifiers': 'error',
      'es-x/no-regexp-named-capture-groups': 'error',
      'es-x/no-regexp-s-flag': 'error',
      'es-x/no-regexp-unicode-property-escapes': 'error',
      'es-x/no-regexp-v-flag': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExpressionStatement > AssignmentExpression[operator="??="]',
          message: 'Use `if`. webpack 5.114 minifies the ES2018 form of this to a syntax error.',
        },
      ],
    },
  },
  layerRules,
  {
    // Changesets loads its changelog with `require()`, and these fixtures are for old tools.
    files: ['config/*.cjs', 'tests/e2e/fixtures/apps/*.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // CommonJS declarations have no other way to import a module that is a function.
    files: ['**/simple-types.d.ts', 'tests/e2e/fixtures/apps/*.ts'],
    rules: { '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }] },
  },
);
