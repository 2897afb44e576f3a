import { defineConfig, type Plugin } from 'vite';

/** Tells Node that the command's files are not ES modules, as those of the package around them are. */
const commonJs: Plugin = {
  name: 'common-js',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
};

export default defineConfig({
  root: import.meta.dirname,
  publicDir: false,
  plugins: [commonJs],
  // With everything bundled, the installed package has no dependencies and loads few files.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: '../dist/cli',
    emptyOutDir: true,
    // Every run reads the text of the files that it loads, and two thirds of that would be comments, spaces and long names.
    minify: true,
    rolldownOptions: {
      // The main thread needs little of the interpreter, and this lets the bundler leave out the rest.
      treeshake: { moduleSideEffects: (id) => !id.endsWith('/interpreter/index.ts') },
      input: ['main', 'worker', 'repl/repl-thread', 'cached-worker', 'grade/check-process', 'grade/check-thread'].map(
        (entry) => `${import.meta.dirname}/${entry}.ts`,
      ),
      // Node starts sooner without its loader of ES modules, and only a script can be given cached bytecode.
      output: { format: 'cjs', strict: true, entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
