import { languageOfFile, type Project } from '../../../interpreter';

export interface Example {
  /** Its path under `programs/`, without the extension: "grace/01-welcome". */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly project: Project;
}

function exampleIn(path: string, text: string): Example {
  const [, id, name] = /^\.\/programs\/(.+\/\d+-(.+))\.\w+$/.exec(path) ?? [];
  const [, title, sentence] = /^\W*(.+?): (.+)/.exec(text) ?? [];
  const language = languageOfFile(path)?.id;
  if (!id || !title || !language) throw new Error(`${path} needs a numbered name and a first line "Title: sentence".`);
  const main = name + path.slice(path.lastIndexOf('.'));
  const summary = sentence[0].toUpperCase() + sentence.slice(1);
  return { id, title, summary, project: { language, files: [{ name: main, text }], main } };
}

const texts = import.meta.glob<string>(['./programs/*/*', '!**/*.{out,in}'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** In the order of their paths. */
export const examples = Object.keys(texts)
  .sort()
  .map((path) => exampleIn(path, texts[path]));

/** What a first visit opens on. */
export const [welcomeExample] = examples;
