// What the shared messages about names say for Mother.
import { explainName } from '../../../../analysis/name-messages';
import type { NameFacts, NameProblem } from '../../../../analysis/name-problems';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Context } from '../model';

const MATH_METHODS = ['sqrt', 'abs', 'max', 'min', 'pow', 'round', 'floor', 'random'];

const facts: NameFacts = {
  language: 'Mother',
  variableKeyword: 'def',
  assignmentOperator: '=',
  declaresValue: '`def`',
  declaresMethod: '`def`',
  concepts: {
    self: { spelling: 'this' },
    true: { spelling: 'true' },
    false: { spelling: 'false' },
    null: { spelling: 'null' },
    not: { advice: 'In Mother, write `!condition`.' },
    pass: { advice: 'A body that does nothing is `{ }`.' },
    throw: { spelling: 'throw' },
    range: { advice: 'A range is written `0..<n` or `1..n`.' },
    size: { advice: 'Ask the value itself: `xs.size()`.' },
    print: { spelling: 'println' },
    console: { advice: 'To print, write `println`.' },
    readLine: { spelling: 'readLine' },
    toText: { advice: 'Write `x.toString()`, or put `$x` in a string.' },
    booleanType: { spelling: 'boolean' },
  },
  otherNames: {
    ...Object.fromEntries(MATH_METHODS.map((name) => [name, { spelling: `Math.${name}` }])),
    foreach: { spelling: 'for' },
    elif: { advice: 'In Mother, write `else if`.' },
    lambda: { advice: 'A closure is written `{ x -> x + 1 }`.' },
    then: { advice: 'Mother has no `then`: the body follows the condition at once.' },
    trait: { advice: 'Mother has no traits. An interface may give its methods bodies.' },
    yield: { advice: 'Mother has no `yield`. A case has the value of its last statement.' },
    record: { advice: 'Mother has no records. Declare a class.' },
  },
};

export const explain = (problem: NameProblem, { source }: Context): Diagnostic => explainName(problem, source, facts);
