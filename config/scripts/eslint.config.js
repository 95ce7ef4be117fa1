import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, echarts: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
      'max-lines': ['error', 200],
      // Names from users' files must stay text.
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map(property => ({ property }))],
      // Assets.java joins the report's modules into one script, and knows only the plain forms.
      'no-restricted-syntax': ['error', 'ExportDefaultDeclaration', 'ExportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'],
    },
  },
];
