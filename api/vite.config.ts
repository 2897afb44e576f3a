import { defineConfig } from 'vite';

// Everything is bundled and nothing of Node's is used, so one build serves both Node and a user's bundler.
export default defineConfig({
  root: import.meta.dirname,
  publicDir: false,
  build: {
    target: 'es2023',
    outDir: '../dist/api',
    emptyOutDir: true,
    minify: false,
    lib: { entry: 'index.ts', formats: ['es'], fileName: 'index' },
  },
});
