// What a program uses, read from its tree and its names, so that comments and strings do not count.
import type { Declaration, LexicalScope, Names } from '../../interpreter/analysis/names';
import { chainFrom, scopeAt } from '../../interpreter/analysis/scopes';
import type { SyntaxNode } from '../../interpreter/analysis/syntax';
import { inPreOrder } from '../../interpreter/analysis/tree';
import { alternativesOf, type CheckOf } from '../exercise/check';
import type { Project } from '../../interpreter/project/project';
import type { Place, Span } from '../../interpreter/source/span';
import { listed } from '../../interpreter/source/phrases';
import { loadLanguage } from '../../interpreter/languages/load';
import { failed, faulty, lineOf, passed, rejected, type CheckResult } from './result';
import { compiled } from './sandbox';

const RECURSION = 'recursion';

/** A node matches its kind, its label, and its label's first word: `request`, `while(_)do(_)` and `while`. */
function wordsFor({ kind, label }: SyntaxNode): string[] {
  if (/^["'‹]/.test(label)) return [kind];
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

/** Each construct with its first place, in the files that the program really runs. */
async function constructsIn(
  project: Project,
  namesOf: (file: string) => Names | undefined,
  withRecursion: boolean,
): Promise<Map<string, Place>> {
  const language = await loadLanguage(project.language);
  const found = new Map<string, Place>();
  for (const { name: file, text } of project.files) {
    const names = namesOf(file);
    if (!names) continue;
    for (const { node } of inPreOrder(language.parse(text).tree).slice(1))
      for (const word of wordsFor(node))
        if (word !== RECURSION && !found.has(word)) found.set(word, { file, span: node.span });
    const span = withRecursion && recursiveRequest(names);
    if (span) found.set(RECURSION, { file, span });
  }
  return found;
}

/** All that a check could ask of this program, for an author to choose from. */
export async function constructsOf(project: Project): Promise<string[]> {
  const compilation = await compiled(project);
  if ('mistake' in compilation) return [];
  const found = await constructsIn(project, compilation.program.names, true);
  return [...found.keys()].filter((word) => !/^\d/.test(word)).sort();
}

export async function checkConstruct(
  check: CheckOf<'uses'> | CheckOf<'avoids'>,
  project: Project,
): Promise<CheckResult> {
  if (check.construct.trim() === '') return faulty('It names no construct.');
  const compilation = await compiled(project);
  if ('mistake' in compilation) return rejected(project, compilation.mistake);
  const wanted = alternativesOf(check.construct);
  const found = await constructsIn(project, compilation.program.names, wanted.includes(RECURSION));
  const used = wanted.find((word) => found.has(word));
  const place = used === undefined ? undefined : found.get(used);
  const details = {
    expected: `${check.kind === 'uses' ? 'A' : 'No'} use of ${wanted.join(' or ')}`,
    actual: place ? `${used}, on ${lineOf(project, place)}` : 'None',
    place,
  };
  if ((check.kind === 'uses') === (place !== undefined)) return passed(details);
  if (place) return failed(`The program must not use \`${used}\`, but does on ${lineOf(project, place)}.`, details);
  return failed(`The program must use ${listed(wanted, 'or')}. Comments and strings do not count.`, details);
}
