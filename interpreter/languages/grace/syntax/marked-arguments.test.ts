// The trees, steps and fixes of the designs that mark arguments. What they do is tested in tests/variants-arguments.
import { describe, expect, it } from 'vitest';
import { applyFix, parse } from '../../../index';
import { attempt, projectOf } from '../../../testing';
import { probes } from '../probes';
import { parserSteps } from './parser';

const fixed = async (text) => (await parse('grace', text)).diagnostics[0].fixes.map((fix) => applyFix(text, fix));

describe.each([
  ['colons', 'size: a + b * c', 'size: (a + (b * c))', 'A colon binds looser'],
  ['colons', 'xs.at: a.b put: -c', 'xs.at: (a.b) put: (-c)', 'Parts with colons'],
  ['colons', 'max: (a, f: b) + 1', '(max: (a, f: b)) + 1', 'list the arguments'],
  ['bracketArguments', 'size [a] + b', '(size [a]) + b', 'The square brackets hold'],
  ['bracketArguments', 'f [([A])] g 1 h {}', 'f [ [A] ] g [1] h { }', 'these 3 parts'],
  ['modules', 'var f: A B | C -> D -> E', 'var f: (A (B | C) → (D → E))', 'a block with 2 parameters'],
  ['visibilitySigils', '- var v', 'var v is private', 'stands for `is private`'],
])('under %s, %s', (pragma, text, reading, rule) => {
  const line = `#pragma ${pragma}\n`;

  it(`is ${reading}, which reads as itself`, async () => {
    const parsed = await parse('grace', line + text);
    expect(parsed.diagnostics).toEqual([]);
    expect(parsed.reading).toBe(line + reading);
    expect(parsed.nodes.map((node) => node.rule).join('\n')).toContain(rule);
    expect(await parse('grace', parsed.reading)).toMatchObject({ diagnostics: [], reading: parsed.reading });
  });

  it('leaves no rule of the parser open', () => {
    const { steps, complete } = parserSteps(line + text, line.length + 1);
    expect(complete).toBe(true);
    expect(steps.at(-1).sentence).toBe('The text ends here, and so does the statement.');
  });
});

it('repairs Smalltalk’s colons both ways', async () => {
  expect(await fixed('print(f(1) + 2)\nxs.at: 1 put: (ys.at: i + 1)')).toEqual([
    '#pragma colons\nprint: ((f: 1) + 2)\nxs.at: 1 put: (ys.at: i + 1)',
    'print(f(1) + 2)\nxs.at 1 put(ys.at(i + 1))',
  ]);
});

it.each([
  ['colons', 'print: (max: (1, 2))'],
  ['bracketArguments', 'print [max [1, 2] ]'],
])('an exercise can check a value under %s', async (pragma, expression) => {
  const project = probes.value(projectOf(`#pragma ${pragma}\n`), expression, 'verdict');
  expect(await attempt(project)).toMatchObject({ output: '2\n', diagnostics: [] });
});

it('repairs a keyword both ways', async () => {
  expect(await fixed('public var n: Number := 1')).toEqual([
    '#pragma visibilityKeywords\npublic var n: Number := 1',
    'var n: Number is public := 1',
  ]);
});
