import { defineConfig } from 'vite';

export default defineConfig({
  root: import.meta.dirname,
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['@playwright/test'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: '../dist/bench',
    emptyOutDir: true,
    rolldownOptions: {
      input: { main: `${import.meta.dirname}/main.ts`, trial: `${import.meta.dirname}/trial.ts` },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
