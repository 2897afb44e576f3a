// What the shared messages about names say for Grace.
import { explainName } from '../../../../analysis/name-messages';
import type { NameFacts, NameProblem } from '../../../../analysis/name-problems';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Scope } from '../scope';

const facts: NameFacts = {
  language: 'Grace',
  variableKeyword: 'var',
  assignmentOperator: ':=',
  declaresValue: '`def` or `var`',
  declaresMethod: '`method`',
  concepts: {
    self: { spelling: 'self' },
    super: {
      advice:
        "Grace has no `super`. Give the parent's method a second name, as in `inherit parent alias oldSpeak = speak`.",
    },
    new: { advice: 'Grace has no `new`. A class is requested by its name alone, as in `cat("Tom")`.' },
    true: { spelling: 'true' },
    false: { spelling: 'false' },
    null: {
      advice: 'Grace has no null. Leave the `var` without a value, or make a marker with `singleton "nothing"`.',
    },
    not: { advice: 'In Grace, write `!condition` or `condition.not`.' },
    pass: { advice: 'In Grace an empty block, `{ }`, does nothing.' },
    throw: { advice: 'In Grace, an exception is raised by its kind: `ProgrammingError.raise "message"`.' },
    range: { advice: 'In Grace, the numbers from 1 to 10 are written `1..10`.' },
    size: { advice: 'In Grace, ask the string or collection itself: `xs.size`.' },
    print: { spelling: 'print' },
    console: { advice: 'In Grace, a value is shown with `print(value)`.' },
    readLine: { advice: 'To read a line, write `import "io" as io` at the top, and then `io.ask "question"`.' },
    maths: {
      advice:
        'In Grace, ask the number itself: `n.abs`, `n.sqrt`, `n.rounded`, `n.floor`. The larger of two is `max(a, b)`, and the smaller `min(a, b)`.',
    },
    toText: { advice: 'In Grace, ask the value itself, as in `n.asString`, or put it in a string, as in `"{n}"`.' },
    toNumber: {
      advice:
        'Grace has one type `Number`. Read one from a string with `text.asNumber`, and drop its fraction with `n.truncated`.',
    },
    integerType: { spelling: 'Number', meaning: 'the type of all numbers' },
    floatType: { spelling: 'Number', meaning: 'the type of all numbers' },
    booleanType: { spelling: 'Boolean' },
    stringType: { spelling: 'String' },
    voidType: { spelling: 'Done' },
  },
  otherNames: {
    printf: { spelling: 'print', meaning: 'the way to show a value' },
    'Any any Dynamic': { spelling: 'Unknown', meaning: 'the type that fits every value' },
    'pi PI': { spelling: 'π', meaning: 'pi' },
    'break continue': {
      advice: 'Grace has no `break` or `continue`. Put the loop in a method and leave it with `return`.',
    },
    switch: { advice: 'In Grace, write `match (x) case { 1 -> … } else { … }`.' },
    // These come from earlier versions of Grace.
    emptyList: { spelling: 'list.empty', meaning: 'a new list with nothing in it' },
    emptySet: { spelling: 'set.empty', meaning: 'a new set with nothing in it' },
    emptySequence: { spelling: 'sequence.empty', meaning: 'a sequence with nothing in it' },
    emptyDictionary: { spelling: 'dictionary.empty', meaning: 'a new dictionary with nothing in it' },
    'Range Lineup': { spelling: 'Sequence', meaning: 'the type of `1..3` and of `[1, 2]`' },
    prelude: {
      advice: 'The dialect around a file is `outer`. Its names need no receiver unless one of yours hides them.',
    },
    'abstract required': { advice: 'Such a method has an annotation in place of a body: `method area is abstract`.' },
  },
};

export const explain = (problem: NameProblem, scope: Scope): Diagnostic =>
  explainName(problem, scope.module.source, facts);
