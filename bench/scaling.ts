// Tries the methods of strings and collections on some data, and then on ten times as much.
import { languages, type Program } from '../interpreter';
import { median, type Figure } from './figures';
import { compileText, runToEnd } from './hosted';
import { SUITES, type Suite } from './scaling-cases';

// Both are past the size up to which JavaScript itself can drop an array's first element without moving the rest.
const SMALL = 20_000;
const LARGE = 10 * SMALL;

// One collection of garbage can spoil a short run, so a case that looks bad is tried again.
const MOST_ROUNDS = 5;

// Larger data fits the processor's caches less well and gives the collector more to move. A quadratic method would show 100.
const MEDIAN_TARGET = 12;
const WORST_TARGET = 30;

interface Case {
  readonly name: string;
  readonly text: (size: number) => string;
}

const statementsIn = (text: string): string[] =>
  text
    .split(/\n| {2}/)
    .map((each) => each.trim())
    .filter(Boolean);

const casesOf = ({ program, loop, subjects }: Suite): Case[] =>
  subjects.flatMap(({ name, setUp, whole, each }) => {
    const caseOf = (statement: string, code: string): Case => ({
      name: `${name}: ${statement}`,
      text: (size) => program(size, `${setUp.split('; ').join('\n')}\n${code}`),
    });
    return [
      ...statementsIn(whole).map((statement) => caseOf(statement, statement)),
      ...statementsIn(each).map((statement) => caseOf(statement, loop(statement))),
    ];
  });

function time(program: Program): number {
  const start = performance.now();
  runToEnd(program);
  return performance.now() - start;
}

async function growthOf({ name, text }: Case, file: string): Promise<{ name: string; growth: number }> {
  try {
    const small = await compileText(text(SMALL), file);
    const large = await compileText(text(LARGE), file);
    // The first run trains the JIT compiler.
    time(small);
    let least = Infinity;
    let most = Infinity;
    for (let round = 0; round === 0 || (round < MOST_ROUNDS && most / least > WORST_TARGET); round++) {
      least = Math.min(least, time(small));
      most = Math.min(most, time(large));
    }
    return { name, growth: most / least };
  } catch (cause) {
    throw new Error(`The case \`${name}\` did not run.`, { cause });
  }
}

export async function* scaling(): AsyncGenerator<Figure> {
  for (const { id, name, extensions } of languages) {
    const results = [];
    for (const each of casesOf(SUITES[id])) results.push(await growthOf(each, `main${extensions[0]}`));
    results.sort((a, b) => b.growth - a.growth);
    const value = median(results.map(({ growth }) => growth));
    yield { measure: `${name}, median`, value, unit: '×', target: MEDIAN_TARGET, detail: `of ${results.length} cases` };
    for (const worst of results.filter(({ growth }, rank) => rank === 0 || growth > WORST_TARGET))
      yield { measure: `${name}, worst`, value: worst.growth, unit: '×', target: WORST_TARGET, detail: worst.name };
  }
}
