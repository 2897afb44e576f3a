// Runs every program under a language's tests/ folder in every mode. A program carries its own answers:
//   expect: TEXT                the next line of output
//   expect error: CODE WORDS    on the line to be blamed; the words must occur in the message or its hint
//   expect warning: CODE WORDS
//   after fix: TEXT             the next line of output once the nearest warning above has had its fix
//   input: TEXT                 a line of input
// Every fix is tried, and must remove its problem. A warning's fix must also leave the output as it was, unless `after fix`
// gives the whole of the new output.
// A file whose name starts with `_` is there for its neighbours to import or read.
import { describe, expect, it } from 'vitest';
import { applyFix, isError, languageOfFile, readerOf } from '../index';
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

const linesOf = (output) => (output === '' ? [] : output.replace(/\n$/, '').split('\n'));

/** Where an offset in the text before a fix is afterwards. One inside an edit goes to that edit's start or end. */
function moved(offset, { edits }, side) {
  const growthBefore = ({ from, to, insert }) => {
    const isPast = side === 'from' ? offset > from && offset >= to : offset >= from;
    return (isPast ? insert.length : 0) - Math.max(0, Math.min(offset, to) - from);
  };
  return edits.reduce((result, edit) => result + growthBefore(edit), offset);
}

async function checkFix({ project, input, trial }, problem, fix, statedOutput) {
  const label = `line ${problem.line}: ${fix.title}`;
  const fixed = { name: problem.file, text: applyFix(readerOf(project)(problem.file), fix) };
  const files = project.files.map((file) => (file.name === fixed.name ? fixed : file));
  const after = await attempt({ ...project, files }, 'fast', input);

  const from = moved(problem.span.from, fix, 'from');
  const to = moved(problem.span.to, fix, 'to');
  const remains = ({ file, code, span }) =>
    file === problem.file && code === problem.code && span.from <= to && span.to >= from;
  expect(after.diagnostics.filter(remains), label).toEqual([]);

  const errorsOf = ({ diagnostics }) => diagnostics.filter(isError).map(({ code }) => code);
  if (isError(problem)) {
    // Among several errors, mending one may bring another to light.
    if (errorsOf(trial).length === 1) expect(errorsOf(after), label).toEqual([]);
    return;
  }
  expect(errorsOf(after).length, `${label}: ${errorsOf(after)}`).toBeLessThanOrEqual(errorsOf(trial).length);
  expect(linesOf(after.output), label).toEqual(statedOutput.length > 0 ? statedOutput : linesOf(trial.output));
}

const programs = Object.keys(files).filter((path) => languageOfFile(path) && !path.includes('/_'));

describe.each(programs.map((path) => [path.replace(/^\.\/|tests\//g, ''), path]))('%s', (_, path) => {
  const text = files[path];
  const output = comments(text, 'expect:(?: (.*))?').map(({ groups }) => groups[0] ?? '');
  const problems = comments(text, 'expect (error|warning): (\\S+) ?(.*)');
  const input = comments(text, 'input:(?: (.*))?').map(({ groups }) => groups[0] ?? '');
  const outputAfterFix = (warningLine) =>
    comments(text, 'after fix:(?: (.*))?')
      .filter(({ line }) => problems.findLast((problem) => problem.line <= line)?.line === warningLine)
      .map(({ groups }) => groups[0] ?? '');

  it.each(['fast', 'deep', 'watched'])('%s', async (mode) => {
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
    expect(linesOf(trial.output)).toEqual(output);

    for (const problem of mode === 'fast' ? found : []) {
      for (const fix of problem.fixes ?? [])
        await checkFix({ project, input, trial }, problem, fix, outputAfterFix(problem.line));
    }
  });
});
