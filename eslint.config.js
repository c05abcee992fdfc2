import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of `src` may import of ours. See docs/architecture.md. */
const LAYERS = {
  code: [],
  prefab: ['code'],
  'sample-app': ['prefab'],
  backend: ['prefab', 'sample-app'],
  source: ['prefab', 'code'],
  'component-set': ['prefab', 'code', 'source'],
  changes: ['prefab', 'code'],
  'source-writer': ['prefab', 'code', 'changes', 'sample-app', 'source', 'component-set'],
  'source-patch': ['prefab', 'code', 'changes', 'source', 'component-set', 'source-writer'],
  document: ['prefab', 'changes', 'sample-app'],
  storage: ['prefab', 'component-set', 'document', 'backend'],
  sandbox: ['source', 'prefab', 'sample-app', 'backend'],
  ui: ['prefab', 'sample-app'],
  platform: ['source', 'source-patch', 'prefab', 'code', 'sample-app', 'sandbox', 'ui'],
  editor: [
    'source',
    'code',
    'prefab',
    'sample-app',
    'backend',
    'component-set',
    'changes',
    'source-writer',
    'source-patch',
    'link',
    'document',
    'storage',
    'sandbox',
    'ui',
  ],
  link: ['prefab', 'component-set'],
  cli: [
    'source',
    'prefab',
    'component-set',
    'changes',
    'source-writer',
    'source-patch',
    'link',
    'document',
    'storage',
  ],
};
const SHARED_WITH_CLI = [
  'changes',
  'source-patch',
  'source-writer',
  'link',
  'code',
  'source',
  'prefab',
  'sample-app',
  'backend',
  'component-set',
  'document',
];
const TESTS = ['**/*.test.ts', 'testing/**', 'e2e/**'];

function layerRules([layer, allowed]) {
  const banned = [...Object.keys(LAYERS), 'testing'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${banned.join('|')})/`, message: `src/${layer} may not import this.` },
  ];
  const isShared = SHARED_WITH_CLI.includes(layer);
  if (isShared) {
    patterns.push({ regex: '^(react|node:)', message: 'This runs in browsers and in Node.' });
  }
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': isShared ? ['error', 'window', 'document', 'process'] : 'off',
    },
  };
}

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
  Object.entries(LAYERS).map(layerRules),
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
