// Every program in a language's page that states what it prints must print just that.
import { expect, it } from 'vitest';
import { languageNamed } from '../interpreter/index';
import { attempt, projectOf } from '../interpreter/testing';

const pages = import.meta.glob('./*.md', { query: '?raw', import: 'default', eager: true });

const programs = Object.entries(pages).flatMap(([page, text]) =>
  [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .map(([, language, program]) => ({
      page,
      program,
      entry: languageNamed(language),
      lines: [...program.matchAll(/(?:\/\/|#) expect: (.*)/g)].map((match) => `${match[1]}\n`),
    }))
    .filter(({ entry, lines }) => entry && lines.length > 0),
);

it.each(programs)('$page, program %#', async ({ program, entry, lines }) => {
  const { output, diagnostics } = await attempt(projectOf(program, `main${entry.extensions[0]}`));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(output).toBe(lines.join(''));
});
