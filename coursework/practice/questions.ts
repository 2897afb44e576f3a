// Endless bracketing questions. Each depends only on the practice and its own number, so a class gets the same ones.
import { Words } from '../../interpreter/analysis/words';
import type { Vocabulary } from '../../interpreter/languages/language';
import { loadLanguage } from '../../interpreter/languages/load';
import { applyFix, isError } from '../../interpreter/source/diagnostic';
import { settingPragmas } from '../../interpreter/source/pragmas';
import { groupsToShow } from '../checks/bracketing';
import type { CheckOf } from '../exercise/check';
import type { Practice } from './link';

const QUESTIONS_A_STAGE = 3;

/** How many operators and terms a question has, and how many of the vocabulary's it draws on. The last stage never ends. */
const STAGES = [
  { operators: 2, knownOperators: 3, terms: 0, knownTerms: 0 },
  { operators: 3, knownOperators: 4, terms: 0, knownTerms: 0 },
  { operators: 3, knownOperators: 6, terms: 1, knownTerms: 2 },
  { operators: 4, knownOperators: 9, terms: 1, knownTerms: 4 },
  { operators: 5, knownOperators: Infinity, terms: 2, knownTerms: 4 },
];

type Stage = (typeof STAGES)[number];

/** Many mixes are errors under some rules, so a question is drawn again until the parser accepts one. */
const MAX_DRAWS = 300;

const NAMES = 'abcdef';

/** Returns a function that draws a whole number below its argument. It is the SplitMix32 generator. */
function randomFrom(seed: number, index: number): (below: number) => number {
  let state = Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(index + 1, 0x297a2d39);
  return (below) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % below;
  };
}

function draw({ operators, terms, start }: Vocabulary, stage: Stage, random: (below: number) => number): string {
  const pick = (choices: readonly string[], known: number): string => choices[random(Math.min(known, choices.length))];
  const operands = [...NAMES.slice(0, stage.operators + 1)];
  for (let count = 0; count < stage.terms; count++) {
    const at = random(operands.length);
    operands[at] = pick(terms, stage.knownTerms).replace('_', NAMES[at]);
  }
  return start + operands.reduce((text, operand) => `${text} ${pick(operators, stage.knownOperators)} ${operand}`);
}

/** The question at an index from 0, or else the reason why the rules allow none. */
export async function practiceQuestion(
  { language, pragmas, seed }: Practice,
  index: number,
): Promise<CheckOf<'parse'> | string> {
  const { parse, vocabulary } = await loadLanguage(language);
  const rules = applyFix('', settingPragmas('', pragmas));
  const words = vocabulary(pragmas);
  const mistake = parse(`${rules}${words.start}a`).diagnostics.find(isError);
  if (mistake) return `These rules have a mistake. ${mistake.message}`;

  function drawAt(at: number, taken: readonly (string | undefined)[]): string | undefined {
    const random = randomFrom(seed, at);
    const hardest = Math.min(Math.floor(at / QUESTIONS_A_STAGE), STAGES.length - 1);
    let repeated: string | undefined;
    for (const stage of STAGES.slice(0, hardest + 1).reverse()) {
      for (let count = 0; count < MAX_DRAWS; count++) {
        const text = rules + draw(words, stage, random);
        const syntax = parse(text);
        const isFit =
          syntax.diagnostics.length === 0 && groupsToShow(syntax, new Words(text, syntax.tokens)).length > 0;
        if (isFit && !taken.includes(text)) return text;
        if (isFit) repeated = text;
      }
    }
    return repeated;
  }

  // The easy stages have few questions to draw from, so those of one stage are kept apart.
  const texts: (string | undefined)[] = [];
  for (let at = index - (index % QUESTIONS_A_STAGE); at <= index; at++) texts.push(drawAt(at, texts));
  const text = texts.at(-1);
  return text
    ? { kind: 'parse', title: '', gradingOnly: false, text }
    : 'Under these rules no two operators can share an expression without parentheses.';
}
