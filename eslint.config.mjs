import { posix, relative, sep } from 'node:path';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer may import only those after it. */
const LAYERS = ['pages', 'site', 'exercises', 'lab', 'figure', 'claims', 'views', 'plot', 'data', 'core'];

/** Each folder, with those it may not import. */
const forbidden = {
  ...Object.fromEntries(LAYERS.map((layer, i) => [`src/${layer}`, LAYERS.slice(0, i)])),
  'src/plot': LAYERS.filter((layer) => layer !== 'plot'),
  content: ['pages', 'site', 'lab', 'figure'],
};

// Judged on the resolved path: `../figure` is a layer from src/views/, but a file of the views from a folder below.
const layers = {
  create(context) {
    const from = relative(import.meta.dirname, context.filename).replaceAll(sep, '/');
    const own = Object.keys(forbidden).find((folder) => from.startsWith(`${folder}/`));
    function check({ source }) {
      if (!own || typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = `${posix.join(posix.dirname(from), source.value)}/`;
      const layer = forbidden[own].find((name) => target.startsWith(`src/${name}/`));
      if (layer) context.report({ node: source, message: `${own} may not import src/${layer}.` });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default defineConfig(
  globalIgnores(['dist', '.astro', 'test-results', 'playwright-report', 'shots']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { isocline: { rules: { layers } } },
    rules: {
      'isocline/layers': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
