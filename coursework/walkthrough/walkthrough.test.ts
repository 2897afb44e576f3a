import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeAnyLink, encodeWalkthrough, locateNote, readWalkthrough, relocate, showKey, writeWalkthrough } from '..';
import sample from './samples/version-1.json';

const projectOf = (text, name = 'main.grace') => ({ language: 'grace', main: name, files: [{ name, text }] });

/** The marked code is written between « and ». */
function anchorIn(marked) {
  const span = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 };
  return { file: 'main.grace', text: marked.replace(/[«»]/g, ''), span };
}

function followed(marked, text) {
  const span = relocate(anchorIn(marked), projectOf(text))?.span;
  return span && `${text.slice(0, span.from)}«${text.slice(span.from, span.to)}»${text.slice(span.to)}`;
}

describe('a place', () => {
  it.each([
    ['lines above and below', 'a\nprint(«x + 1»)\n', '// x + 1\nb\nprint(«x + 1»)\nprint(x + 1, 2)\n'],
    ['an edit of its own line', 'def y = f(«x + 1», 2)', 'def total = f(«x + 1», 3)'],
    ['indenting and spacing', 'a\nprint(«x+1»)\nb', 'a\nif (c) then {\n    print(«x + 1»)\n}\nb'],
    ['a move', 'print(«x»)\na\nb\nc\n', 'a\nb\nc\nprint(«x»)\n'],
    ['an edit near its twin', 'a\ni++\nb\n«i++»\nc', 'z\ni++\nb\nnew\n«i++»\nc'],
    ['an edit between its ends', 'a\n«while {c} do {\n    x\n}»\nb', 'a\n«while {c} do {\n    y\n    z\n}»\nb'],
    ['with no length', 'a\n«»print 1', 'new\na\n«»print 1'],
  ])('survives %s', (_, before, after) => expect(followed(before, after.replace(/[«»]/g, ''))).toBe(after));

  it.each([
    ['changed', 'print(«x + 1»)', 'print(x - 1)'],
    ['removed, though its twin stays', 'a\ni++\nb\n«i++»\nc', 'a\ni++\nb\nc'],
    ['replaced by another line with the same name', 'a\nprint(«x»)\nb', 'a\ndef y = x\nb'],
    ['the start of a longer name now', 'def a = b + «x»', 'def a = b + xy'],
  ])('is gone when it is %s', (_, before, after) => expect(followed(before, after)).toBeUndefined());

  it('follows a file that is renamed', () =>
    expect(relocate(anchorIn('print «1»'), projectOf('print 1', 'lab.grace'))?.file).toBe('lab.grace'));

  it('survives any lines that are put around it', () => {
    const lines = fc.array(fc.constantFrom('}', 'x + 1', 'print(x + 2)', '', 'a')).map((all) => all.join('\n'));
    const survives = (above, below) => {
      const after = `${above}\nprint(«x + 1»)\n${below}`;
      return followed('a\nprint(«x + 1»)\n}', after.replace(/[«»]/g, '')) === after;
    };
    fc.assert(fc.property(lines, lines, survives), { seed: 1 });
  });
});

describe('a note on a step', () => {
  const loop = 'for (1..3) do { n ->\n    print(«n * n»)\n}\n';
  const run = { seed: 1, inputs: [], clock: [], events: [] };
  const note = { caption: '', anchor: anchorIn(loop), pin: { kind: 'step', role: 'value', occurrence: 3, run } };
  const after = (edit) => locateNote(projectOf(edit(note.anchor.text)), note);

  it('keeps its moment when the steps before it change', async () => {
    const before = await after((text) => text);
    const edited = await after((text) => `print(1 + 2)\n${text}`);
    expect([before.sentence, edited.sentence]).toEqual(['`n * n` answered 9', '`n * n` answered 9']);
    expect(edited.step).toBeGreaterThan(before.step);
  });

  it.each([
    ['1..3', '1..2', 'The run does not reach the code on line 2 as often as 3 times.'],
    ['n * n', 'n + n', 'Its code, `n * n`, has been changed or removed.'],
    ['1..3', 'nothing', 'The program has a mistake on line 1.'],
  ])('says why its moment is gone when %s becomes %s', async (from, to, problem) =>
    expect((await after((text) => text.replace(from, to))).problem).toContain(problem),
  );
});

describe('the formats', () => {
  it('read version 1, and write it back unchanged', () =>
    expect(writeWalkthrough(readWalkthrough(sample.walkthrough))).toBe(sample.walkthrough));

  it('open a link of version 1 for reading, with the input and the random numbers of its run', async () => {
    const { project } = decodeAnyLink(sample.link).link;
    const { notes, editing } = readWalkthrough(project.walkthrough);
    const located = await Promise.all(notes.map((note) => locateNote(project, note)));
    expect(located.map(({ kind }) => kind)).toEqual(['step', 'node', 'move', 'step']);
    expect(showKey(located[3].question.key)).toBe('Ada rolls 139');
    expect(editing).toBeUndefined();
    expect(decodeAnyLink(encodeWalkthrough(project)).link.project).toEqual(project);
  });

  it('refuse what is damaged or newer', () => {
    const changed = (from, to) => readWalkthrough(sample.walkthrough.replace(from, to));
    expect(changed('"version":1', '"version":2')).toBe('newer');
    expect([changed('"run":0', '"run":1'), changed('"text":1', '"text":2'), changed(/.$/, '')]).toEqual(
      Array(3).fill('damaged'),
    );
    expect(decodeAnyLink(sample.link.slice(0, -9)).message).toContain('cut short');
    expect(decodeAnyLink(sample.link.replace('walk1', 'walk2')).message).toContain('newer version');
  });
});
