// Starts `worker.ts` from the bytecode that V8 made of it when it was built, which halves the time that a short run takes.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

type Wrapper = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  file: string,
  folder: string,
) => void;

const FOLDER = import.meta.dirname;
const requireBuiltIn = createRequire(path.join(FOLDER, 'main.js'));
const loaded = new Map<string, { readonly script: Script; readonly module: { exports: object } }>();

/** Bytecode suits only the Node that made it. Any other compiles the source as usual. */
const cacheOf = (file: string): string => `${file}.${process.version}-${process.platform}-${process.arch}.cache`;

function load(name: string): unknown {
  if (!name.startsWith('.')) return requireBuiltIn(name);
  const file = path.join(FOLDER, name);
  const known = loaded.get(file);
  if (known) return known.module.exports;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
  const cachedData = existsSync(cacheOf(file)) ? readFileSync(cacheOf(file)) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  const module = { exports: {} };
  loaded.set(file, { script, module });
  (script.runInThisContext() as Wrapper)(module.exports, load, module, file, FOLDER);
  return module.exports;
}

// The build sets this for one run. By its end, V8 has compiled every function that a short run needs.
if (process.env.GRACE_PLAYGROUND_WRITE_BYTECODE) {
  process.on('exit', () =>
    loaded.forEach(({ script }, file) => writeFileSync(cacheOf(file), script.createCachedData())),
  );
}

load('./worker.js');
