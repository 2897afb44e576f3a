import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: false,
  // With everything bundled, the installed package has no dependencies and loads few files.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: '../dist/cli',
    emptyOutDir: true,
    rolldownOptions: {
      input: ['main', 'worker', 'grade/check-process', 'grade/check-thread'].map(
        (entry) => `${import.meta.dirname}/${entry}.ts`,
      ),
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
