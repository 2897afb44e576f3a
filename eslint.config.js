import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { oneWayImports } from './scripts/one-way-imports.js';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**', 'interpreter/testing.ts'];

// The few globals beyond ECMAScript that every host has.
const PORTABLE_GLOBALS = { TextDecoder: false, TextEncoder: false, atob: false, btoa: false };

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js'], ignores: ['public/**'], languageOptions: { globals: globals.node } },
  { files: ['public/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['app/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['{api,app,bench,cli,coursework,interpreter}/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { architecture: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'architecture/one-way-imports': 'error' },
  },
  {
    files: ['{coursework,interpreter}/**/*.ts'],
    ignores: TESTS,
    languageOptions: { globals: PORTABLE_GLOBALS },
    rules: { 'no-undef': 'error', 'no-restricted-globals': ['error', 'globalThis'] },
  },
);
