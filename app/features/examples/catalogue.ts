import { languageOfFile, type Project } from '../../../interpreter';

export interface Example {
  /** Its path under `programs/`, without the extension: "grace/01-welcome". */
  readonly id: string;
  readonly language: string;
  readonly title: string;
  readonly summary: string;
  readonly project: Project;
}

const sources = import.meta.glob<string>(['./programs/*/*', '!**/*.{out,in}'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

function exampleIn(path: string, text: string): Example {
  const [, id, name] = /^\.\/programs\/(.+\/\d+-(.+))\.\w+$/.exec(path) ?? [];
  const [, title, summary] = /^\W*(.+?): (.+)/.exec(text) ?? [];
  const language = languageOfFile(path)?.id;
  if (!id || !title || !language) throw new Error(`${path} needs a numbered name and a first line "Title: sentence".`);
  const main = name + path.slice(path.lastIndexOf('.'));
  const sentence = summary[0].toUpperCase() + summary.slice(1);
  return { id, language, title, summary: sentence, project: { language, files: [{ name: main, text }], main } };
}

/** In the order of their numbers. The first is what a first visit opens on. */
export const examples: readonly Example[] = Object.keys(sources)
  .sort()
  .map((path) => exampleIn(path, sources[path]));
