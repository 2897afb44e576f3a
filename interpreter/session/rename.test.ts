import { describe, expect, it } from 'vitest';
import { analyse, applyFix, loadReference, methodNames, rename } from '../index';
import { projectOf } from '../testing';

/** The cursor is at the `|`. Returns the new texts, or the refusal. */
async function renamed(marked, name, extension = 'grace', others = {}) {
  const project = projectOf(marked.replace('|', ''), `main.${extension}`, others);
  const at = marked.indexOf('|');
  const { refusal, edits } = await rename(
    project,
    methodNames(await loadReference(project.language)),
    { file: project.main, span: { from: at, to: at } },
    name,
  );
  return (
    refusal ?? project.files.map(({ name, text }) => applyFix(text, { edits: edits.get(name) ?? [] })).join('\n--\n')
  );
}

it('lights a declaration and its uses, but not a namesake', async () => {
  const text = 'method f(n) { n + n }\nmethod g(n) { n }';
  const uses = (await analyse(projectOf(text))).usesAt(14);
  expect(uses.map(({ from, isDeclaration }) => [from, isDeclaration]).sort(([a], [b]) => a - b)).toEqual([
    [9, true],
    [14, false],
    [18, false],
  ]);
});

describe('renaming', () => {
  it.each([
    ['var |a := 1\na := a + 1\nprint "a {a}"', 'total', 'var total := 1\ntotal := total + 1\nprint "a {total}"'],
    ['method f(|n) { n }\nmethod g(n) { n }', 'k', 'method f(k) { k }\nmethod g(n) { n }'],
    ['class c(|size) { method m { size } }\n[].size', 'k', 'class c(k) { method m { k } }\n[].size'],
    ['method |pay(a) to(b) { }\npay 1 to 2', 'give onto', 'method give(a) onto(b) { }\ngive 1 onto 2'],
    [
      'class a { method |grow { } }\nclass b { method grow { } }\nmethod f(x) { x.grow }',
      'swell',
      'class a { method swell { } }\nclass b { method swell { } }\nmethod f(x) { x.swell }',
    ],
    [
      'class a { var age is public }\nmethod f(x) { x.|age := x.age }',
      'years',
      'class a { var years is public }\nmethod f(x) { x.years := x.years }',
    ],
  ])('changes %j', async (text, name, result) => expect(await renamed(text, name)).toBe(result));

  it('reaches across files', async () => {
    expect(await renamed('import "m" as m\nm.|hello', 'greet', 'grace', { 'm.grace': 'method hello { }' })).toBe(
      'method greet { }\n--\nimport "m" as m\nm.greet',
    );
  });

  it('takes overloads together in Mother, and works in Zimbu', async () => {
    expect(await renamed('def |f(int n) { n }\ndef f(String s) { s }\nf("a")', 'g', 'mother')).toBe(
      'def g(int n) { n }\ndef g(String s) { s }\ng("a")',
    );
    expect(
      await renamed('class P { int |age\n int twice() { age * 2 } }\nprintln(new P().age)', 'years', 'mother'),
    ).toBe('class P { int years\n int twice() { years * 2 } }\nprintln(new P().years)');
    expect(await renamed('FUNC Main() int\n  int |a = 1\n  RETURN a\n}', 'b', 'zu')).toBe(
      'FUNC Main() int\n  int b = 1\n  RETURN b\n}',
    );
  });

  it('takes a constructor with its class, and keeps the `$` of a Zimbu member', async () => {
    expect(await renamed('class P { |P() { } }\nP p = new P()', 'Q', 'mother')).toBe(
      'class Q { Q() { } }\nQ p = new Q()',
    );
    const program = (name) => `CLASS Box\n  int $${name}\n}\nFUNC Main() int\n  Box b = NEW()\n  RETURN b.${name}\n}`;
    expect(await renamed(program('held').replace('held', '|held'), 'kept', 'zu')).toBe(program('kept'));
  });

  it.each([
    ['def a = 1\nclass c { def |b = 2\n  method m { a } }', 'a', 'grace', 'would then mean something else'],
    ['method |f(n) { n }\nprint 1', 'print', 'grace', 'would then mean something else'],
    ['def |a = 1\ndef b = 2', 'b', 'grace', 'would make a mistake on line 2'],
    ['def |a = 1', 'method', 'grace', 'would make a mistake'],
    ['def |a = 1', 'b // c', 'grace', 'one word'],
    ['|print 1', 'show', 'grace', 'not declared in this project'],
    ['def |a = nonsense', 'b', 'grace', 'Mend the mistakes'],
    ['class c { method |size { 0 } }', 'text', 'grace', 'The library also has'],
    ['class c { method |text { "c" } }', 'isEmpty', 'grace', 'The library also has'],
    ['class a { method f { } }\nclass b { inherit a\n  method |g { } }', 'f', 'grace', 'is taken, on line 1'],
    ['class P { int |age }\ndef m = [age: 1]\nprintln(m.age)', 'years', 'mother', 'line 2 may depend'],
    ['class P { int |getAge() { 1 } }\nprintln(new P().age)', 'years', 'mother', 'line 2 may depend'],
    ['FUNC |Main() int\n  RETURN 0\n}', 'start', 'zu', 'The language itself'],
  ])('refuses %j as %s', async (text, name, extension, reason) =>
    expect(await renamed(text, name, extension)).toContain(reason),
  );
});
