import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { baselineRule } from './scripts/baseline/lint-rule.ts';

/** The folders of src/lib, lowest first. Each may import only from the rows above its own. */
const layers = [
  ['finance'],
  ['numbers', 'prices'],
  ['worked'],
  ['declaration'],
  ['calculators'],
  ['explorables', 'links'],
  ['practice'],
];
const views = ['preact', 'preact/*', 'katex', '@observablehq/*', 'astro*', '**/components/**', '~/*'];

const importDirection = layers.flatMap((row, level) =>
  row.map((folder) => ({
    files: [`src/lib/${folder}/**`],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location'],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: views, message: 'src/lib knows no view library.' },
            ...layers
              .slice(level + 1)
              .flat()
              .map((higher) => ({ group: [`**/${higher}/*`], message: `${folder} sits below ${higher}.` })),
          ],
        },
      ],
    },
  })),
);

const nodeOnly = [
  'src/cli/**',
  'src/lib/prices/import/**',
  'src/lib/prices/index.ts',
  'src/markdown/**',
  'src/content.config.ts',
];

export default defineConfig(
  globalIgnores(['dist', 'library', '.astro', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  importDirection,
  {
    files: ['src/**/*.{ts,tsx,astro}', 'src/**/*.astro/*.js'],
    ignores: nodeOnly,
    plugins: { browsers: { rules: { baseline: baselineRule } } },
    rules: { 'browsers/baseline': 'error' },
  },
  {
    // With types, the rule can tell an array's method from one of ours.
    files: ['src/**/*.{ts,tsx}'],
    ignores: [...nodeOnly, '**/*.astro/**'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);
