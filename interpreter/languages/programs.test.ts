// Runs every program under a language's tests/ folder in both modes. A program carries its own answers:
//   expect: TEXT                the next line of output
//   expect error: CODE WORDS    on the line to be blamed; the words must occur in the message or its hint
//   expect warning: CODE WORDS
//   input: TEXT                 a line of input
// A file whose name starts with `_` is there for its neighbours to import or read.
import { describe, expect, it } from 'vitest';
import { applyFix, isError, languageOfFile, parse } from '../index';
import { attempt, projectOf } from '../testing';

const files = import.meta.glob('./*/tests/**/*.*', { query: '?raw', import: 'default', eager: true });

const comments = (text, pattern) =>
  text.split(/\r\n?|[\n\u2028]/).flatMap((line, index) => {
    const match = new RegExp(`(?://|#) ${pattern}$`).exec(line);
    return match ? [{ line: index + 1, groups: match.slice(1) }] : [];
  });

function projectFor(path) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const beside = Object.entries(files).filter(([other]) => other.startsWith(folder));
  const others = Object.fromEntries(beside.map(([other, text]) => [other.slice(folder.length), text]));
  return projectOf(files[path], path.slice(folder.length), others);
}

const programs = Object.keys(files).filter((path) => languageOfFile(path) && !path.includes('/_'));

describe.each(programs.map((path) => [path.replace(/^\.\/|tests\//g, ''), path]))('%s', (_, path) => {
  const text = files[path];
  const output = comments(text, 'expect:(?: (.*))?').map(({ groups }) => groups[0] ?? '');
  const problems = comments(text, 'expect (error|warning): (\\S+) ?(.*)');
  const input = comments(text, 'input:(?: (.*))?').map(({ groups }) => groups[0] ?? '');

  it.each(['fast', 'watched'])('%s', async (mode) => {
    expect(output.length + problems.length, 'a test program must expect something').toBeGreaterThan(0);
    const project = projectFor(path);
    const trial = await attempt(project, mode, input);
    const found = trial.diagnostics.toSorted((a, b) => a.line - b.line);
    const wording = found.map(({ message, hint }) => `${message} ${hint ?? ''}`);
    expect(
      found.map(({ line, severity, code }) => `${line}: ${severity} ${code}`),
      wording.join('\n'),
    ).toEqual(problems.map(({ line, groups }) => `${line}: ${groups[0]} ${groups[1]}`));
    problems.forEach(({ groups }, index) => {
      for (const word of groups[2].split(' ')) expect(wording[index]).toContain(word);
    });
    expect(trial.output === '' ? [] : trial.output.replace(/\n$/, '').split('\n')).toEqual(output);

    for (const fix of found.length === 1 && found[0].file === project.main ? (found[0].fixes ?? []) : []) {
      expect((await parse(project.language, applyFix(text, fix))).diagnostics.filter(isError), fix.title).toEqual([]);
    }
  });
});
