import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'testing/**', 'e2e/**'];

const COMPONENT_SCOPE = `B React options classes children parent index includeStyling
  useState useEffect useRef useCallback useReducer useOptions useHistory`.split(/\s+/);

export default defineConfig(
  { ignores: ['dist', 'test-results', '**/node_modules', 'playwright-report'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/vite/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.strictTypeChecked],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
    },
  },
  // The browser and the command line share these. .dependency-cruiser.js holds the order of folders.
  {
    files: ['src/{js,prefab,set,sample-app,document}/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(react|node:)', message: 'This runs in browsers and in Node.' }] },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'process'],
    },
  },
  {
    files: ['src/editor/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ":matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind='let']",
          message: 'State belongs in a store or on the session.',
        },
      ],
    },
  },
  {
    files: ['public/starter/**/*.js'],
    languageOptions: {
      parserOptions: { ecmaFeatures: { jsx: true } },
      globals: Object.fromEntries(COMPONENT_SCOPE.map((name) => [name, 'readonly'])),
    },
  },
  // The vendor's build finds a global interaction by its name, so nothing imports it.
  {
    files: ['public/starter/src/interactions/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { vars: 'local' }] },
    languageOptions: { sourceType: 'script' },
  },
);
