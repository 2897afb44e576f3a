// The modules that come with the playground. Each is downloaded only when a program imports it.
import type { Instance } from '../../../engine/values';

type Loaders<Content> = ReadonlyMap<string, () => Promise<Content>>;

export const byName = <Content>(files: Record<string, () => Promise<Content>>): Loaders<Content> =>
  new Map(Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.\w+$/g, ''), load]));

export const libraryTexts = byName(import.meta.glob<string>('./modules/*.grace', { query: '?raw', import: 'default' }));

/** A library module reaches one of these with `import "native:NAME"`. A student's module cannot. */
export const nativeModules = byName(
  import.meta.glob<Instance>(['./native/*.ts', '!**/*.test.ts'], { import: 'module' }),
);

export const libraryNames: readonly string[] = [...libraryTexts.keys()];
