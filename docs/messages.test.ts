import { describe, expect, it } from 'vitest';
import { languageNamed } from '../interpreter/index';
import { attempt, projectOf } from '../interpreter/testing';

const pages = import.meta.glob('./messages/*.md', { query: '?raw', import: 'default', eager: true });

const entries = Object.entries(pages).flatMap(([page, text]) =>
  text
    .split(/^### /m)
    .slice(1)
    .map((section) => {
      const [, language, example] = /^```(\w+)\n([^]*?)^```/m.exec(section) ?? [];
      const formerCodes = /^Formerly (.*)/m.exec(section)?.[1].match(/(?<=`)[a-z-]+(?=`)/g) ?? [];
      return { page, code: section.split('\n')[0].replaceAll('`', ''), formerCodes, language, example };
    }),
);

/** In an example, a comment `file: NAME` starts another file. */
function projectFor({ language, example }) {
  const [main, ...rest] = example.split(/^(?:\/\/|#) file: (\S+)\n/m);
  const others = Object.fromEntries(rest.flatMap((name, index) => (index % 2 ? [] : [[name, rest[index + 1]]])));
  return projectOf(main, `main${languageNamed(language).extensions[0]}`, others);
}

describe('the manual of messages', () => {
  it.each(entries.filter((entry) => entry.example))('$page: the example of $code gives it', async (entry) => {
    const { diagnostics } = await attempt(projectFor(entry));
    expect(diagnostics.map((diagnostic) => diagnostic.code)).toContain(entry.code);
  });

  it('has an entry for every code in the source', () => {
    const sources = import.meta.glob(['../interpreter/**/*.ts', '!**/*.test.ts'], {
      query: '?raw',
      import: 'default',
      eager: true,
    });
    const uses = /(?:\bcode: |\b(?:error|warning)\(\s*)'([a-z]+(?:-[a-z]+)*)'/g;
    const codes = new Set(Object.values(sources).flatMap((text) => [...text.matchAll(uses)].map((match) => match[1])));
    expect(codes.size).toBeGreaterThan(50);
    expect([...codes].filter((code) => !entries.some((entry) => entry.code === code))).toEqual([]);
  });

  it('lists each released code that was merged under the code that replaced it', () => {
    const replacements = entries.flatMap(({ code, formerCodes }) => formerCodes.map((former) => [former, code]));
    expect(Object.fromEntries(replacements)).toMatchObject({
      'unknown-character': 'foreign-character',
      'stray-character': 'foreign-character',
      'wrong-quotes': 'curly-quotes',
      'bad-escape': 'unknown-escape',
      'bad-number': 'bad-numeral',
      'malformed-number': 'bad-numeral',
      'comment-form': 'foreign-comment',
      'keyword-spelling': 'misspelt-keyword',
    });
  });
});
