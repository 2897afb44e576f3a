// Renames a declaration and its uses, or says why that might change what the program does.
import { applyFix, isError, type Edit, type FileDiagnostic } from '../source/diagnostic';
import { capitalised } from '../source/phrases';
import { encloses, LineMap, type Place, type Span } from '../source/span';
import type { Names, Reference, Target } from './names';
import { mentionAt } from './scopes';
import type { StyledToken } from './syntax';
import { placeOf, samePlace, withoutSigil, wordsAt } from './uses';
import type { Renaming } from './views';

export interface ReadFile {
  readonly file: string;
  readonly text: string;
  readonly names: Names;
  readonly tokens: readonly StyledToken[];
  readonly diagnostics: readonly FileDiagnostic[];
}

export interface Workspace {
  readonly files: readonly ReadFile[];
  /** Whether the library or the language has a method with these words. */
  isLibraryName(words: string): boolean;
  /** Whether the language itself calls a method of this name, as it does `Main`. */
  isPredefined(words: string): boolean;
  /** Reads the same files with these texts. */
  reread(texts: ReadonlyMap<string, string>): Promise<readonly ReadFile[]>;
}

interface Use {
  readonly source: ReadFile;
  readonly reference: Reference;
}

class Refusal {
  constructor(readonly reason: string) {}
}

function refuse(reason: string): never {
  throw new Refusal(reason);
}

const WORD = /^[\p{L}_$][\p{L}\p{N}_$']*$/u;

const lineOf = ({ file, text }: ReadFile, { from }: Span, { files }: Workspace): string =>
  `line ${new LineMap(text).position(from).line}${files.length > 1 ? ` of ${file}` : ''}`;

const usesOf = (words: string, files: readonly ReadFile[]): Use[] =>
  files.flatMap((source) =>
    source.names
      .referencesAt()
      .filter(({ spans }) => wordsAt(source.text, spans) === words)
      .map((reference) => ({ source, reference })),
  );

/** How far a name reaches. A member can be requested of any object, so its uses are not known before the run. */
function reachOf({ scope, entry }: Target): 'local' | 'file' | 'member' {
  if (!scope) return 'member';
  if (entry.declaration.kind.includes('parameter')) return 'local';
  if (!scope.parent?.place) return 'file';
  return /object|scope|class|interface|enum|module/.test(scope.kind) ? 'member' : 'local';
}

const isMethod = ({ entry: { declaration } }: Target): boolean =>
  /method|func|proc/i.test(declaration.kind) || declaration.signature.includes('(');

/** In Mother it has the name of its class, and is renamed with that. */
const isConstructor = ({ entry }: Target): boolean => entry.declaration.kind === 'constructor';

/** Overloads go together, and so do all the members of one name, because one request may reach any of them. */
function usesToRename(words: string, target: Target, workspace: Workspace): Use[] {
  const namesakes = usesOf(words, workspace.files);
  const reach = reachOf(target);
  const { place } = target.entry.declaration;
  function isRelated(other: Target | undefined): boolean {
    if (!other?.entry.declaration.place) return false;
    if (isConstructor(other)) return target.entry.declaration.kind === 'class';
    if (reach === 'member') return reachOf(other) === 'member';
    const isOverload = isMethod(target) && isMethod(other) && other.entry.name === target.entry.name;
    return samePlace(place, other.entry.declaration.place) || (isOverload && other.scope === target.scope);
  }
  const declarations = namesakes.filter(
    ({ reference }) => reference.kind === 'declaration' && isRelated(reference.find()),
  );
  const isDeclared = (at: Place | undefined): boolean =>
    declarations.some(({ reference }) => samePlace(at, placeOf(reference)));
  const members = namesakes.filter(({ reference }) => reference.kind === 'member');

  if (reach !== 'local' && workspace.isPredefined(words))
    refuse(`The language itself looks for the name \`${words}\`.`);
  if (reach === 'member' && workspace.isLibraryName(words) && (isMethod(target) || members.length > 0))
    refuse(`The library also has a method \`${words}\`, and only a run can tell which of them is meant.`);
  const mayBeExported = reach === 'file' && workspace.files.length > 1;
  const unsure = members.find(({ reference }) => {
    const at = placeOf(reference);
    return reach === 'member' ? at !== undefined && !isDeclared(at) : mayBeExported && !reference.find();
  });
  if (unsure)
    refuse(
      `The \`${words}\` on ${lineOf(unsure.source, unsure.reference.spans[0], workspace)} may or may not be this one.`,
    );

  checkOtherSpellings(words, target, workspace);
  return namesakes.filter(
    ({ reference }) => (reach === 'member' && reference.kind === 'member') || isDeclared(placeOf(reference)),
  );
}

/** A name can also be reached by a map's key, an alias, a string or a getter, which are not references to it. */
function checkOtherSpellings(words: string, target: Target, workspace: Workspace): void {
  const [word] = words.split(' ');
  const reach = reachOf(target);
  const property = /^(?:get|set|is)(\p{Lu}.*)/u.exec(word)?.[1];
  const accessors = property
    ? [property[0].toLowerCase() + property.slice(1)]
    : ['get', 'set', 'is'].map((verb) => verb + capitalised(word));
  const indirect = reach === 'member' ? [`"${word}"`, `'${word}'`, ...accessors] : [];
  const area = reach === 'local' ? target.scope?.place : undefined;
  for (const source of workspace.files) {
    const referred = new Set(source.names.referencesAt().flatMap(({ spans }) => spans.map(({ from }) => from)));
    const stray = source.tokens.find((token) => {
      const text = wordsAt(source.text, [token]);
      if (area && (area.file !== source.file || !encloses(area.span, token))) return false;
      return (
        indirect.includes(text) ||
        (text === word && !['string', 'comment'].includes(token.style) && !referred.has(token.from))
      );
    });
    if (stray)
      refuse(
        `\`${source.text.slice(stray.from, stray.to)}\` on ${lineOf(source, stray, workspace)} may depend on this name.`,
      );
  }
}

const shifted = (offset: number, edits: readonly Edit[] = []): number =>
  edits.reduce((sum, { from, to, insert }) => (to <= offset ? sum + insert.length - (to - from) : sum), offset);

/** Every name must mean afterwards what it meant before. */
function checkMeanings(
  after: readonly ReadFile[],
  edits: ReadonlyMap<string, readonly Edit[]>,
  wanted: string,
  workspace: Workspace,
): void {
  workspace.files.forEach((source, index) => {
    const renamed = after[index];
    const now = new Map(renamed.names.referencesAt().map((each) => [`${each.kind} ${each.spans[0].from}`, each]));
    const error = renamed.diagnostics.find(isError);
    if (error) refuse(`That would make a mistake on ${lineOf(renamed, error.span, workspace)}. ${error.message}`);
    for (const reference of source.names.referencesAt()) {
      const [span] = reference.spans;
      const same = now.get(`${reference.kind} ${shifted(span.from, edits.get(source.file))}`);
      if (reference.kind === 'member' || (same && wordsAt(renamed.text, same.spans) !== wanted)) continue;
      const before = placeOf(reference);
      const place = same && placeOf(same);
      const isKept = before
        ? place?.file === before.file && place.span.from === shifted(before.span.from, edits.get(before.file))
        : !place;
      if (!same || !isKept)
        refuse(
          `\`${wanted}\` is taken: the \`${wordsAt(source.text, reference.spans)}\` on ${lineOf(source, span, workspace)} would then mean something else.`,
        );
    }
  });
}

const classNamed = (words: string, source: ReadFile): Target | undefined =>
  usesOf(words, [source])
    .map(({ reference }) => reference.find())
    .find((each) => each?.entry.declaration.kind === 'class');

function targetAt({ file, span }: Place, workspace: Workspace): { words: string; target: Target } {
  const source = workspace.files.find((each) => each.file === file);
  const mention = source && mentionAt(source.names, span.from);
  if (!source || !mention) refuse('Put the cursor on a name to rename it.');
  if (workspace.files.some(({ diagnostics }) => diagnostics.some(isError)))
    refuse('Mend the mistakes in the program first, so that every use of the name can be found.');
  const words = wordsAt(source.text, mention.reference.spans);
  if (!words.split(' ').every((word) => WORD.test(word))) refuse('An operator cannot be renamed.');
  const pointed = mention.reference.find();
  const found = pointed && isConstructor(pointed) ? classNamed(words, source) : pointed;
  const declarations = usesOf(words, workspace.files).filter(({ reference }) => reference.kind === 'declaration');
  const target = declarations
    .map(({ reference }) => reference.find())
    .find(
      (each) =>
        each &&
        (found ? samePlace(each.entry.declaration.place, found.entry.declaration.place) : reachOf(each) === 'member'),
    );
  return { words, target: target ?? refuse(`\`${words}\` is not declared in this project, so it cannot be renamed.`) };
}

async function renaming(place: Place, typed: string | undefined, workspace: Workspace): Promise<Renaming> {
  const { words, target } = targetAt(place, workspace);
  const uses = usesToRename(words, target, workspace);
  const parts = typed?.trim().replace(/^\$/, '').split(/\s+/) ?? [];
  const wanted = parts.join(' ');
  if (typed === undefined || wanted === words) return { name: words, edits: new Map() };
  const count = words.split(' ').length;
  if (parts.length !== count)
    refuse(
      count > 1 ? `This name has ${count} parts. Give a word for each, with spaces between.` : 'A name is one word.',
    );
  if (!parts.every((part) => WORD.test(part)))
    refuse('A name starts with a letter, and goes on with letters and digits.');

  if (reachOf(target) !== 'local' && workspace.isPredefined(wanted))
    refuse(`The language itself looks for the name \`${wanted}\`.`);
  if (reachOf(target) === 'member') {
    const isMember = ({ reference }: Use): boolean => {
      const other = reference.find();
      return reference.kind === 'member' || (other !== undefined && reachOf(other) === 'member');
    };
    const rival = usesOf(wanted, workspace.files).find(isMember);
    if (rival) refuse(`\`${wanted}\` is taken, on ${lineOf(rival.source, rival.reference.spans[0], workspace)}.`);
    if (isMethod(target) && workspace.isLibraryName(wanted))
      refuse(`The library also has a method \`${wanted}\`, and might then request this one in place of its own.`);
  }

  const edits = new Map<string, Edit[]>();
  for (const { source, reference } of uses) {
    const known = edits.get(source.file) ?? [];
    const added = reference.spans.map((span, at) => ({ ...withoutSigil(source.text, span), insert: parts[at] }));
    edits.set(source.file, [...known, ...added.filter(({ from }) => !known.some((each) => each.from === from))]);
  }
  const texts = new Map(
    workspace.files.map(({ file, text }) => [file, applyFix(text, { title: '', edits: edits.get(file) ?? [] })]),
  );
  checkMeanings(await workspace.reread(texts), edits, wanted, workspace);
  return { name: words, edits };
}

/** Without a new name, it only finds out whether the name at the place can be renamed. */
export async function renameIn(workspace: Workspace, place: Place, typed?: string): Promise<Renaming> {
  try {
    return await renaming(place, typed, workspace);
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.reason };
    throw error;
  }
}
