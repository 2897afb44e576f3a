// What a program uses, read from its tree and its names, so that comments and strings do not count.
import type { Declaration, LexicalScope, Names } from '../../interpreter/analysis/names';
import { chainFrom, scopeAt } from '../../interpreter/analysis/scopes';
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { alternativesOf, fieldOf, type CheckOf } from '../exercise/check';
import { solutionOf, starterOf, type Exercise } from '../exercise/exercise';
import type { Project, ProjectFile } from '../../interpreter/project/project';
import type { Program } from '../../interpreter/session/compile';
import { memoised } from '../../interpreter/source/memoised';
import type { Place, Span } from '../../interpreter/source/span';
import { editDistance } from '../../interpreter/source/nearest';
import { listed } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { failed, faulty, lineOf, passed, rejected, type CheckResult } from './result';
import { compiled } from './sandbox';

const RECURSION = 'recursion';

/** A node matches its kind, its label, and its label's first word: `request`, `while(_)do(_)` and `while`. A string is matched only whole, with its quotes. */
function wordsFor({ kind, label }: SyntaxNode): string[] {
  if (/^["'‹]/.test(label)) return [kind, label];
  const name = label.replace(/^\.(?=\p{L})/u, '');
  return [kind, name, /^\p{L}[\p{L}\p{N}_']*/u.exec(name)?.[0] ?? name, ...(name.endsWith(' :=') ? [':='] : [])];
}

/** The declaration of the innermost method around an offset. */
function ownerAt(names: Names, offset: number): Declaration | undefined {
  const declarationOf = (scope: LexicalScope): Declaration | undefined =>
    chainFrom(scope.parent)[0]?.entries.findLast(
      ({ name, declaration: { place } }) => name === scope.name && place && place.span.from < offset,
    )?.declaration;
  return chainFrom(scopeAt(names, offset)).map(declarationOf).find(Boolean);
}

/** A request by which a method comes back to itself, directly or through others. */
function recursiveRequest(names: Names): Span | undefined {
  const requests = names.referencesAt().flatMap(({ kind, spans: [span], find }) => {
    const to = kind === 'declaration' ? undefined : find()?.entry.declaration;
    const from = to?.place && ownerAt(names, span.from);
    return from ? [{ from, to, span }] : [];
  });
  return requests.find(({ from, to }) => {
    const reached = new Set([to]);
    for (const method of reached) for (const next of requests) if (next.from === method) reached.add(next.to);
    return reached.has(from);
  })?.span;
}

/** The files that the program really runs. */
function filesRunBy({ names: namesOf }: Program, { files }: Project): (ProjectFile & { names: Names })[] {
  return files.flatMap((file) => {
    const names = namesOf(file.name);
    return names ? { ...file, names } : [];
  });
}

/** Each construct but recursion, with its places. An exercise often has several checks of them. */
const writtenIn = memoised(async (project: Project): Promise<ReadonlyMap<string, Place[]>> => {
  const compilation = await compiled(project);
  const { parse } = await loadLanguage(project.language);
  const found = new Map<string, Place[]>();
  const note = (word: string, place: Place): unknown => found.get(word)?.push(place) ?? found.set(word, [place]);
  for (const { name: file, text } of 'program' in compilation ? filesRunBy(compilation.program, project) : []) {
    for (const { node } of inPreOrder(parse(text, project.pragmas).tree).slice(1))
      for (const word of new Set(wordsFor(node))) if (word !== RECURSION) note(word, { file, span: node.span });
  }
  return found;
});

async function constructsIn(
  project: Project,
  program: Program,
  withRecursion: boolean,
): Promise<ReadonlyMap<string, Place[]>> {
  const written = await writtenIn(project);
  const recursive = (withRecursion ? filesRunBy(program, project) : []).flatMap(({ name: file, names }) => {
    const span = recursiveRequest(names);
    return span ? { file, span } : [];
  });
  return recursive.length > 0 ? new Map(written).set(RECURSION, recursive) : written;
}

/** All that a check could ask of this program, for an author to choose from. */
export async function constructsOf(project: Project): Promise<string[]> {
  const compilation = await compiled(project);
  if ('mistake' in compilation) return [];
  const found = await constructsIn(project, compilation.program, true);
  return [...found.keys()].filter((word) => !/^[\d"'‹]/.test(word)).sort();
}

/** Shorter words are one letter away from too many real ones. */
const SHORTEST_TYPO = 5;

/** A construct that no program can have is avoided by all of them. This finds one that looks like a slip for a real one. */
export async function slipIn({ construct }: CheckOf<'avoids'>, exercise: Exercise): Promise<string | undefined> {
  const solution = solutionOf(exercise);
  const compilation = await compiled(solution);
  const names = 'program' in compilation ? compilation.program.names(solution.main) : undefined;
  if (!names) return undefined;
  const { parse } = await loadLanguage(exercise.language);
  const inScope = chainFrom(scopeAt(names, 0)).flatMap(({ entries }) => entries.map(({ name }) => name.split('(')[0]));
  const written = [...(await constructsOf(starterOf(exercise))), ...(await constructsOf(solution))];
  const isKeyword = (word: string): boolean => /^\w+$/.test(word) && parse(word).tokens[0]?.style === 'keyword';
  const isCertain = (word: string): boolean => word === RECURSION || inScope.includes(word) || isKeyword(word);
  for (const word of alternativesOf(construct).filter((each) => !isCertain(each) && !written.includes(each))) {
    const bare = word.replace(/^(\p{L}\p{Ll}+)[ -]loops?$/u, '$1');
    const isNear = (name: string): boolean => /^\p{Ll}/u.test(name) && editDistance(word, name) === 1;
    const typos = word.length >= SHORTEST_TYPO ? [RECURSION, ...inScope].filter(isNear) : [];
    const meant = [bare.toLowerCase(), bare.toUpperCase(), ...typos].find(isCertain);
    if (meant) return `If no program has \`${word}\`, every program passes. Do you mean \`${meant}\`?`;
  }
}

export async function checkConstruct(
  check: CheckOf<'uses'> | CheckOf<'avoids'>,
  project: Project,
): Promise<CheckResult> {
  if (check.construct.trim() === '') return faulty('It names no construct.');
  const allowed = Number(fieldOf(check, 'allowed'));
  if (!Number.isInteger(allowed) || allowed < 0)
    return faulty('The number of uses that it allows is not a whole number.');
  const compilation = await compiled(project);
  if ('mistake' in compilation) return rejected(project, compilation.mistake);
  const wanted = alternativesOf(check.construct);
  const found = await constructsIn(project, compilation.program, wanted.includes(RECURSION));
  const used = wanted.find((word) => found.get(word)?.[allowed]);
  const place = used === undefined ? undefined : found.get(used)?.[allowed];
  const further = allowed > 0 ? ' further' : '';
  const details = {
    expected: `${check.kind === 'uses' ? 'A' : 'No'}${further} use of ${wanted.join(' or ')}`,
    actual: place ? `${used}, on ${lineOf(project, place)}` : 'None',
    place,
  };
  if ((check.kind === 'uses') === (place !== undefined)) return passed(details);
  if (place)
    return failed(
      `The program must not use \`${used}\`${allowed > 0 ? ' again' : ''}, but does on ${lineOf(project, place)}.`,
      details,
    );
  return failed(`The program must use ${listed(wanted, 'or')}. Comments and strings do not count.`, details);
}
