import { describe, expect, it } from 'vitest';
import { bringUpToDate, isError, pragmasOf } from '../../../../index';
import { attempt, projectOf } from '../../../../testing';

const files = Object.fromEntries(
  Object.entries(
    import.meta.glob('../../tests/grace2016/*.grace', { query: '?raw', import: 'default', eager: true }),
  ).map(([path, text]) => [path.slice(path.lastIndexOf('/') + 1), text]),
);

/** A program with the modules that it reaches. */
function projectFor(name) {
  const reached = new Set([name]);
  for (const each of reached)
    for (const [, module] of files[each].matchAll(/"(_\w+)"/g)) reached.add(`${module}.grace`);
  return projectOf(files[name], name, Object.fromEntries([...reached].map((each) => [each, files[each]])));
}

async function updated(project) {
  const updates = await bringUpToDate(project);
  const textOf = ({ name, text }) => updates.find((each) => each.name === name)?.after ?? text;
  return { ...project, files: project.files.map((file) => ({ ...file, text: textOf(file) })) };
}

const update = async (text) => (await bringUpToDate(projectOf(`#pragma grace2016\n${text}`)))[0];

describe('bringing a program up to date', () => {
  const programs = Object.keys(files).filter((name) => !name.startsWith('_') && pragmasOf(files[name]).length > 0);

  it.each(programs)('leaves %s doing the same', async (name) => {
    const input = [...files[name].matchAll(/\/\/ input: (.*)/g)].map((match) => match[1]);
    const outcome = async (project) => {
      const { output, diagnostics } = await attempt(project, 'fast', input);
      return { output, errors: diagnostics.filter(isError).map(({ code }) => code) };
    };
    const project = projectFor(name);
    expect(await outcome(await updated(project))).toEqual(await outcome(project));
  });

  it.each([
    ['method f() { 1 }\nprint(f())', 'method f { 1 }\nprint(f)'],
    [
      'def xs = [[1], [2]]\nxs[1][1] := xs[2][1]',
      'def xs = list [list [1], list [2]]\nxs.at(1).at(1) put(xs.at(2).at(1))',
    ],
    ['print [1]\nfor ([2]) do { n -> print(n) }', 'print (list [1])\nfor ([2]) do { n -> print(n) }'],
    [
      'factory method a<T> { }\nclass b { inherits a<List<Number>> }',
      'class a⟦T⟧ { }\nclass b { inherit a⟦List⟦Number⟧⟧ }',
    ],
    ['import "math" as m\ndialect "standard"\nprint 1', 'dialect "standard"\nimport "math" as m\nprint 1'],
    ['type T = { a\n    ...\n}', 'type T = interface { a\n}'],
    ['method m is Cosy, public { }\nmethod n is Cosy { }', 'method m is public { }\nmethod n { }'],
    ['match (1)\ncase { 1 -> 2 }\ncase { _ -> 3 }', 'match (1)\n    case { 1 -> 2 }\n    else { 3 }'],
    [
      'if (true) then {\n // Why.\n print(1 +\n 2)\n   }\nelse { 2 }',
      'if (true) then {\n    // Why.\n    print(1 +\n        2)\n} else { 2 }',
    ],
    ['print({ -> 3 }.apply)', 'print({ 3 }.apply)'],
    ['catch { 1 } case { e -> 2 } finally { 3 }', 'try { 1 } catch { e -> 2 } finally { 3 }'],
    ['method m() {\n  print 1\n}', 'method m {\n  print 1\n}'],
  ])('rewrites %j, and drops the pragma', async (before, after) => {
    expect(await update(before)).toMatchObject({ after, leftovers: [] });
  });

  it.each([
    ['def _x = 1', 'underscore'],
    ['method m(*xs) { }', 'fixed number'],
    ['class a { }; print(a == a)', 'identityEquality'],
    ['match (1) case { 1 -> 1 } case { n: Number -> 2 }', 'overlap'],
    ['print(emptyList)', 'older library'],
    ['print(true.andAlso { true })', 'andAlso(_)'],
    ['for ([1].iterator) do { n -> print(n) }', 'not just an iterator'],
    ['def each = (1..2).iterator; each.do { n -> print(n) }', 'only `hasNext` and `next`'],
    ['print(max(1, 2, 3))', 'older library'],
    ['def x: List = 1', 'every type is checked'],
    ['(1..2).do { print 1 }', 'a parameter for each'],
    ['var x; method m(x) { }', 'shadow'],
    ['class a { method [](i) { i } }; print(a[1])', 'at(_)'],
    ['print(nowhere)', 'Mend this error first'],
  ])('keeps the pragma for %j, and says why', async (text, words) => {
    const { after, leftovers } = await update(text);
    expect(pragmasOf(after)).toEqual(['grace2016']);
    expect(leftovers).toContainEqual({ line: 2, advice: expect.stringContaining(words) });
  });
});
