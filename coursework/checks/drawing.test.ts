import { describe, expect, it } from 'vitest';
import { projectOf } from '../../interpreter/testing';
import { runCheck } from './run-check';

const check = (expected, text) =>
  runCheck({ kind: 'drawing', input: '', expected }, { project: projectOf(text), answers: {} });

/** The model's figures are filled in from its solution, as an instructor would. */
const against = async (model, text) => check((await check('', model)).actual, text);

const logo = (text) => `dialect "logo"\n${text}`;
const SQUARE = logo('repeat 4 times { forward 100; turnRight 90 }');

describe('a drawing', () => {
  it.each([
    ['the same strokes', SQUARE],
    ['the other way round', logo('turnRight 90\nrepeat 4 times { forward 100; turnLeft 90 }')],
    ['in shorter strokes', logo('repeat 4 times { repeat 3 times { forward(100 / 3) }; turnRight 90 }')],
    ['twice over', logo('repeat 8 times { forward 100; turnRight 90 }')],
    ['with a walk afterwards', `${SQUARE}\npenUp\nforward 37`],
  ])('passes when it is drawn %s', async (_, text) => expect((await against(SQUARE, text)).reason).toBe(''));

  it.each([
    [logo('repeat 3 times { forward 100; turnRight 90 }'), 'lacks a black line from 350@250 to 250@250.'],
    [`${SQUARE}\nforward 120`, 'should not have a black line from 250@250 to 250@130.'],
    [logo('penColor := red\nrepeat 4 times { forward 100; turnRight 90 }'), 'should not have a red line'],
    [logo('repeat 4 times { forward 101; turnRight 90 }'), 'lacks'],
    ['print "a square"', 'showed no canvas'],
    [logo('forward(1 / 0)'), 'failed on line 2'],
  ])('fails, and says how: %#', async (text, reason) => {
    const result = await against(SQUARE, text);
    expect([result.passed, result.reason]).toEqual([false, expect.stringContaining(reason)]);
  });

  it('compares shapes and texts, in any order', async () => {
    const app = (...lines) =>
      `dialect "objectdraw"\ndef app = graphicApplicationSize(90@90)\napp.startGraphics\n${lines.map((line) => `${line} on(app.canvas)`).join('\n')}`;
    const shapes = [
      'filledOvalAt(1@2) size(3@4)',
      'framedArcAt(5@5) size(9@9) from 10 to 80',
      'textAt(9@9) with "a \\"b\\""',
    ];
    expect((await against(app(...shapes), app(...shapes.toReversed()))).passed).toBe(true);
    for (const [right, wrong] of [
      ['filled', 'framed'],
      ['to 80', 'to 90'],
      ['"a ', '"A '],
    ])
      expect((await against(app(...shapes), app(...shapes).replace(right, wrong))).passed, wrong).toBe(false);
  });

  it('blames a damaged model on the check', async () => {
    const { faulty, reason } = await check('canvas 0 0 500 500 #000000\nline 1 2 three 4 #000000', SQUARE);
    expect([faulty, reason]).toEqual([true, expect.stringContaining('Line 2')]);
  });
});
