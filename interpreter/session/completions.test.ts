import { expect, it } from 'vitest';
import { analyse, completionsAfterRun } from '../index';
import { attempt, projectOf } from '../testing';

/** The program is run without the text between the marks, which is then typed in. */
async function offered(written, file, wasRun = true) {
  const [start, typed, end] = written.split('¦');
  const project = projectOf(start + end, file);
  const past = wasRun ? { project, journal: (await attempt(project)).journal } : undefined;
  const text = start + typed + end;
  const place = { file, text, offset: start.length + typed.length };
  const groups = {};
  for (const { group, label } of await completionsAfterRun(await analyse(projectOf(text, file)), place, past))
    (groups[group] ??= []).push(label);
  return groups;
}

const inGrace = (value) =>
  `class dog {\n    method bark { 1 }\n    def secret = 2\n}\nmethod use1(thing) {\n    print(thing)\n    ¦thing.¦\n}\nuse1(${value})`;
const inMother = (value) =>
  `class Dog {\n  def bark() { 1 }\n}\ndef use(thing) {\n  println thing\n  ¦thing.¦\n}\nuse(${value})`;

it.each([
  ['main.grace', inGrace('"a b"'), 'String', 'split(_)'],
  ['main.grace', inGrace('3'), 'Number', 'sqrt'],
  ['main.grace', inGrace('list [1]'), 'List', 'add(_)'],
  ['main.grace', inGrace('dictionary.empty'), 'Dictionary', 'containsKey(_)'],
  ['main.grace', inGrace('set [1]'), 'Set', 'isSubset(_)'],
  ['main.grace', inGrace('1 @ 2'), 'Point', 'distanceTo(_)'],
  ['main.grace', inGrace('dog'), 'dog', 'bark'],
  ['main.mother', inMother('"a b"'), 'String', 'split'],
  ['main.mother', inMother('[a: 1]'), 'Map', 'keySet'],
  ['main.mother', inMother('new Dog()'), 'Dog', 'bark'],
])('offers what a parameter held in the last run: %s, case %#', async (file, text, type, method) => {
  const groups = await offered(text, file);
  expect(Object.keys(groups)).toEqual([`${type}, as in the last run`]);
  expect(Object.values(groups)[0]).toContain(method);
  expect(Object.values(groups)[0]).not.toContain('secret');
});

it.each([
  ['main.grace', inGrace('1'), ['Your objects', 'String', 'List', 'Dictionary', 'Number']],
  ['main.mother', inMother('1'), ['Dog', 'String', 'List', 'Map', 'Number']],
])('offers the common types, grouped and sorted, before a run of %s', async (file, text, names) => {
  const groups = await offered(text, file, false);
  expect(Object.keys(groups)).toEqual(names);
  expect(groups.List).toEqual([...groups.List].sort((a, b) => a.localeCompare(b, 'en')));
});

it('does not take the value of another variable with the same name', async () => {
  const text = 'method a(thing) {\n    ¦thing.¦\n}\nmethod b(thing) { print(thing) }\nb(1)';
  expect(Object.keys(await offered(text, 'main.grace'))).toContain('String');
});
