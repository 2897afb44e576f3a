import { describe, expect, it } from 'vitest';
import { countSteps, findStep, isRightAnswer, markStep, sceneAt, showKey } from '..';

const RUN = { seed: 1, inputs: [], clock: [], events: [] };

const projectOf = (language, text) => ({ language, main: 'main', files: [{ name: 'main', text }] });

/** The questions at the first step whose sentence starts so. */
async function questionsAt(language, text, sentence) {
  const project = projectOf(language, text);
  for (let step = 1; step <= (await countSteps(project, RUN)); step++) {
    const mark = await markStep(project, RUN, step);
    if (!mark.sentence.startsWith(sentence)) continue;
    const found = await findStep(project, RUN, mark);
    expect(found.step).toBe(step);
    return Object.fromEntries(found.predictions.map((prediction) => [prediction.ask, prediction]));
  }
  throw new Error(`No step says ${sentence}`);
}

const keysOf = (questions) => Object.fromEntries(Object.values(questions).map(({ ask, key }) => [ask, showKey(key)]));

describe('replay is the answer key', () => {
  it.each([
    ['grace', 'var x := 3\nif (x > 5) then {\n    print "big"\n} else {\n    print "small"\n}', 'false', 5],
    [
      'mother',
      'def x = 3\nif (x > 5) println "big"\nelse if (x > 4) println "middling"\nelse println "small"',
      'false',
      3,
    ],
    [
      'zimbu',
      'FUNC Main() int\n  int x = 3\n  IF x > 5\n    IO.print("big")\n  }\n  IO.print("small")\n  RETURN 0\n}\n',
      'FALSE',
      6,
    ],
  ])('in %s', async (language, text, value, line) =>
    expect(keysOf(await questionsAt(language, text, '`x > 5`'))).toEqual({
      value,
      'variable x': '3',
      line: `line ${line}`,
      output: 'small',
    }),
  );

  it('asks about a call before the call gives its result away', async () => {
    const text = 'method twice(n) { n * 2 }\ndef a = 4\nprint(twice(a))';
    const { value } = await questionsAt('grace', text, '`twice(a)`');
    expect((await sceneAt(projectOf('grace', text), RUN, value.askedAt)).moment.sentence).toBe('`a` is 4');
  });

  it('asks for no value that cannot be typed', async () => {
    const text = 'def n = 1\nmethod m(x) { x }\ndef loop = list []\nloop.add(loop)\nm(object { })';
    expect(Object.keys(await questionsAt('grace', text, '`m(_)` starts'))).toEqual(['variable n', 'line']);
  });
});

describe('an answer', () => {
  it.each([
    ['grace', '6', ['6', ' 6.0 ', '+06'], ['"6"', '6.01', '60', '', '-6', '2 * 3']],
    ['grace', '0 - 0.5', ['-0.5', '−.50'], ['0.5', '-5', '-']],
    ['grace', '1 / 3', ['0.3333333333333333'], ['0.3', '0.333333']],
    ['grace', '1 < 2', ['true', 'True'], ['"true"', 'false', '1']],
    ['grace', '"a" ++ "b c"', ['"ab c"', 'ab c', '“ab c”', "'ab c'"], ['AB C', '"ab c "', 'abc']],
    ['grace', '"1" ++ "2"', ['"12"'], ['12']],
    ['grace', '"" ++ ""', ['""'], ['', '" "']],
    ['grace', '"a\\n" ++ "b"', ['"a\\nb"'], ['"a b"', '"anb"']],
    [
      'grace',
      'list [1, "a, b", [2]]',
      ['[1,"a, b",[2]]', 'list [1.0, "a, b", [2]]'],
      ['[1, a, b, [2]]', '["a, b", 1, [2]]', 'set [1, "a, b", [2]]', '[1, "a, b", 2]'],
    ],
    ['grace', 'set [1, 2]', ['[2, 1]', '{1, 2}'], ['[1, 1]', '[1]', '[1, 2, 2]']],
    ['grace', 'dictionary ["a"::1, "b"::2]', ['["b": 2, "a": 1]', '[a::1, b::2]'], ['["a": 2, "b": 1]', '["a", "b"]']],
    ['mother', '9007199254740993L + 0', ['9007199254740993'], ['9007199254740992']],
  ])('in %s to %s', async (language, expression, right, wrong) => {
    const { key } = (await questionsAt(language, `def v = ${expression}`, '`v` is now'))['variable v'];
    expect([...right, ...wrong].filter((answer) => isRightAnswer(answer, key))).toEqual(right);
  });

  it.each([
    [{ kind: 'line', line: 3 }, ['3', 'Line 3'], ['', '33', '3 or 4']],
    [{ kind: 'output', text: ' a\nb\n' }, [' a \nb', '\n a\r\nb\n\n'], ['a\nb', ' a b', ' A\nb', ' a\n\nb']],
  ])('to %j', (key, right, wrong) =>
    expect([...right, ...wrong].filter((answer) => isRightAnswer(answer, key))).toEqual(right),
  );
});
