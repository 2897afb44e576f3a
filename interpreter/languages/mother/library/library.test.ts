import { expect, it } from 'vitest';
import { attempt, projectOf } from '../../../testing';
import { libraryTypes } from '../runtime';
import { methodsOfShape, shapeOfType } from '../runtime/defining';
import { types } from '../runtime/types';

const RECEIVERS = {
  List: '[2, "a"]',
  Range: '(1..2)',
  Set: 'Set.of(1)',
  Map: '[a: 1]',
  String: '"ab"',
  Number: '2',
  StringBuilder: 'new StringBuilder()',
  Random: 'new Random(1)',
};

const ODD_VALUES = '[null, -1, 0, 1.5, "", "(%", true, [], [[1]], [a: 1], { it }, { a, b -> a }, List]';

const receivers = [
  ...Object.entries(RECEIVERS).map(([name, code]) => [code, shapeOfType(types[name])]),
  ...[...libraryTypes]
    .filter(([name, type]) => type.statics && name === type.name && !/System|Exception|Error/.test(name))
    .map(([name, type]) => [name, type.statics.shape]),
];

it.each(receivers)('%s answers any arguments with a value or an exception', async (receiver, shape) => {
  const calls = methodsOfShape(shape)
    .filter(({ parameters }) => parameters)
    .map(
      ({ name, parameters }) =>
        `${name === 'new' ? `new ${receiver}` : `${receiver}.${name}`}(${['a', 'b', 'b'].slice(0, parameters.length)})`,
    );
  const trials = calls.map((call) => `try { "\${${call}}" } catch (Exception e) { }`);
  const text = `for (a in ${ODD_VALUES}) for (b in ${ODD_VALUES}) {\n${trials.join('\n')}\n}\nprintln "survived"`;
  expect(await attempt(projectOf(text, 'main.mother'))).toMatchObject({ output: 'survived\n', diagnostics: [] });
});
