// Programs that differ from a solution by one small slip. They are made from the shared tree, so for any language.
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { loadLanguage } from '../../interpreter/languages/load';
import type { Project, ProjectFile } from '../../interpreter/project/project';
import { applyFix, type Edit } from '../../interpreter/source/diagnostic';
import { abridged } from '../../interpreter/source/phrases';
import { LineMap, type Span } from '../../interpreter/source/span';
import { compiled } from '../checks/sandbox';
import { solutionOf, type Exercise } from '../exercise/exercise';

export interface NearMiss {
  readonly project: Project;
  readonly file: string;
  readonly line: number;
  /** Text between backticks is code. */
  readonly change: string;
}

/** Each must be compiled, so a longer solution is sampled. */
const MAX_NEAR_MISSES = 150;

/** The slip that is hardest to catch comes first. */
const REPLACEMENTS = new Map(
  Object.entries({
    '<': '<= >',
    '<=': '< >=',
    '≤': '< ≥',
    '>': '>= <',
    '>=': '> <=',
    '≥': '> ≤',
    '==': '!=',
    '!=': '==',
    '≠': '==',
    '&&': '||',
    '||': '&&',
    '+': '-',
    '-': '+',
    '*': '+',
    '/': '*',
    '%': '/',
    '÷': '/',
    '+=': '-=',
    '-=': '+=',
    '*=': '+=',
    true: 'false',
    false: 'true',
    TRUE: 'FALSE',
    FALSE: 'TRUE',
  }),
);

const oneLine = (code: string): string => `\`${abridged(code.replace(/\s+/g, ' '), 50)}\``;

const replacementsFor = (word: string): string[] => REPLACEMENTS.get(word)?.split(' ') ?? [];

/** The tree has no node for an operator's own token, which is what stands between its operands. */
function operatorEdits({ kind, children }: SyntaxNode, text: string): Edit[] {
  if (children.length !== 2 || !/operator|assignment/.test(kind)) return [];
  const start = children[0].span.to;
  const match = /[^\s()]+/.exec(text.slice(start, children[1].span.from));
  if (!match) return [];
  const from = start + match.index;
  return replacementsFor(match[0]).map((insert) => ({ from, to: from + match[0].length, insert }));
}

function literalEdits({ children, span }: SyntaxNode, text: string): Edit[] {
  if (children.length > 0) return [];
  const written = text.slice(span.from, span.to);
  const [, whole, fraction = ''] = /^(\d{1,15})(\.\d+)?$/.exec(written) ?? [];
  const neighbours = whole === undefined ? [] : [Number(whole) + 1, Number(whole) - 1];
  const numbers = neighbours.map((each) => (each < 0 ? `(-1${fraction && '.0'})` : `${each}${fraction}`));
  return [...numbers, ...replacementsFor(written)].map((insert) => ({ ...span, insert }));
}

interface Mutation {
  readonly edit: Edit;
  /** The code to quote, before and after. */
  readonly around: Span;
}

function mutationsOf(tree: SyntaxNode, text: string, starter = ''): Mutation[] {
  // A whole line at the margin that the starter has too, such as a `print` that tries a method, is not the student's work.
  const givenLines = new Set(starter.split('\n').map((line) => line.trimEnd()));
  const own = tree.children.filter(({ span }) => !givenLines.has(text.slice(span.from, span.to)));
  return own.flatMap((statement) => {
    const visits = inPreOrder(statement);
    return visits.flatMap(({ node, parent }): Mutation[] => {
      const around = parent === undefined ? node.span : visits[parent].node.span;
      const fitsOneLine = around.to - around.from < 50 && !text.slice(around.from, around.to).includes('\n');
      return [
        ...operatorEdits(node, text).map((edit) => ({ edit, around: node.span })),
        ...literalEdits(node, text).map((edit) => ({ edit, around: fitsOneLine ? around : node.span })),
        ...(node.statement ? [{ edit: { ...node.span, insert: '' }, around: node.span }] : []),
      ];
    });
  });
}

function nearMiss(solution: Project, { name, text }: ProjectFile, { edit, around }: Mutation): NearMiss {
  const changed = applyFix(text, { title: '', edits: [edit] });
  const before = oneLine(text.slice(around.from, around.to));
  const after = oneLine(changed.slice(around.from, around.to + changed.length - text.length));
  return {
    project: {
      ...solution,
      files: solution.files.map((file) => (file.name === name ? { name, text: changed } : file)),
    },
    file: name,
    line: new LineMap(text).position(edit.from).line,
    change: edit.insert === '' ? `${before} is left out` : `${after} instead of ${before}`,
  };
}

/** Those that do not compile are left out, because no student would hand one in. `isSample` says that there are more. */
export async function nearMissesOf(
  exercise: Exercise,
  pragmas?: readonly string[],
): Promise<{ nearMisses: NearMiss[]; isSample: boolean }> {
  const solution = { ...solutionOf(exercise), pragmas };
  const original = await compiled(solution);
  if ('mistake' in original) return { nearMisses: [], isSample: false };
  const { parse } = await loadLanguage(exercise.language);
  const all = exercise.solution
    .filter(({ name }) => original.program.names(name))
    .flatMap((file) => {
      const starter = exercise.starter.find(({ name }) => name === file.name);
      return mutationsOf(parse(file.text, pragmas).tree, file.text, starter?.text).map((mutation) => ({
        file,
        mutation,
      }));
    });
  const count = Math.min(all.length, MAX_NEAR_MISSES);
  const nearMisses: NearMiss[] = [];
  for (let index = 0; index < count; index++) {
    const { file, mutation } = all[Math.floor((index * all.length) / count)];
    const candidate = nearMiss(solution, file, mutation);
    // A copy is compiled, so that the compiled programs are not all kept for as long as the near misses are.
    if ('program' in (await compiled({ ...candidate.project }))) nearMisses.push(candidate);
  }
  return { nearMisses, isSample: count < all.length };
}
