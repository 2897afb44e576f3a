import { describe, expect, it } from 'vitest';
import { analyse } from '../../../index';
import { attempt, projectOf } from '../../../testing';

const completionsAfter = async (text) => (await analyse(projectOf(text))).completionsAt(text.length);

const written = (template, fill = ({ hole }) => hole) =>
  template.map((piece) => (typeof piece === 'string' ? piece : fill(piece))).join('');

const completed = async (text, label) =>
  written((await completionsAfter(text)).find((each) => each.label === label).template);

describe('a completion', () => {
  it.each([
    ['', 'if(_)then(_)else(_)', 'if (condition) then { action } else { alternative }'],
    ['', 'while(_)do(_)', 'while { condition } do { action }'],
    ['', 'for(_)do(_)', 'for (elements) do { each -> action }'],
    ['', 'isMe(_)', 'isMe (value)'],
    ['[1].', 'fold(_)startingWith(_)', 'fold { result, each -> combine } startingWith (initial)'],
    ['for ([]) do { each ->\n    ', 'for(_)do(_)', 'for (elements) do { each2 -> action }'],
    ['method twice(act: Procedure0) { }\n', 'twice(_)', 'twice { act }'],
    ['method zip(n, f: Function2) { }\n', 'zip(_,_)', 'zip (n, { a, b -> f })'],
    ['type Test = Predicate1⟦Number⟧\nmethod keep(t: Test) { }\n', 'keep(_)', 'keep { each -> t }'],
    ['dialect "requireTypes"\n', 'for(_)do(_)', 'for (elements) do { each: Type -> action }'],
    ['method do(thing) { }\n', 'do(_)', 'do (thing)'],
    ['trait t { method old(n) { } }\ndef o = object { use t alias new(_) = old(_)\n    ', 'new(_)', 'new (n)'],
    ['def o = object { use identityEquality\n    ', '==(_)', 'self == other'],
  ])('after %j writes %s', async (text, label, expected) => expect(await completed(text, label)).toBe(expected));

  it.each(['colons', 'bracketArguments', 'juxtaposition'])('follows the rules of %s', async (pragma) => {
    const start = `#pragma ${pragma}\ndef xs = list.empty\n`;
    const values = { first: '3', second: '4', condition: 'true', action: 'larger := larger + 1' };
    const write = async (before, label) =>
      before +
      written(
        (await completionsAfter(before)).find((each) => each.label === label).template,
        ({ hole }) => values[hole] ?? 'larger',
      );
    let text = await write(`${start}method top(first, second) { second }\nvar larger := `, 'top(_,_)');
    text = await write(`${text}\n`, 'if(_)then(_)');
    text = await write(`${text}\nxs.`, 'add(_)');
    text = await write(`${text}\nlarger := xs\n`, 'print(_)');
    const trial = await attempt(projectOf(text));
    expect([trial.diagnostics, trial.output]).toEqual([[], 'list [5]\n']);
  });

  it.each([
    ['if(_)then(_)', { condition: 'false' }, ''],
    ['if(_)then(_)else(_)', { condition: 'false', alternative: 'print 9' }, '9'],
    ['while(_)do(_)', { condition: 'n < 2' }, '1 2'],
    ['do(_)while(_)', { condition: 'n < 2' }, '1 2'],
    ['for(_)do(_)', { elements: '[7, 8]', action: 'print(each)' }, '7 8'],
    ['for(_)and(_)do(_)', { firsts: '[1]', seconds: '[2]', action: 'print(first + second)' }, '3'],
    ['repeat(_)times(_)', { count: '3' }, '1 2 3'],
    ['match(_)case(_)', { subject: '4', branch: 'print(pattern)' }, '4'],
    ['try(_)catch(_)', { action: 'Exception.raise "no"', handler: 'print(error.message)' }, 'no'],
    ['try(_)finally(_)', { cleanUp: 'print 9' }, '1 9'],
    ['valueOf(_)', {}, '1'],
  ])('of %s runs as meant', async (label, values, output) => {
    const { template } = (await completionsAfter('')).find((each) => each.label === label);
    const fill = ({ hole, declares }) => (declares ? hole : (values[hole] ?? 'n := n + 1; print(n)'));
    const trial = await attempt(projectOf(`var n := 0\n${written(template, fill)}`));
    expect([trial.diagnostics, trial.output.trim().replaceAll('\n', ' ')]).toEqual([[], output]);
  });
});
