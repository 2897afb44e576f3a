// Words the mistakes with names that several languages share, so that each reads the same in all of them.
import { replacing, type Diagnostic, type Fix } from '../source/diagnostic';
import { error, inserting, noting } from '../source/messages';
import { abridged, capitalised, didYouMean, listed, withArticle } from '../source/phrases';
import type { LineMap, Place, Span } from '../source/span';
import { equivalentOf } from './foreign-names';
import type {
  AssignmentToConstant,
  DeclaredLater,
  DeclaredTwice,
  NameFacts,
  NameProblem,
  NotAssignable,
  NothingToOverride,
  NotImported,
  OutOfScope,
  UndeclaredAssignment,
  UnknownName,
  WrongArgumentCount,
} from './name-problems';
import type { Declaration, LexicalScope } from './names';

/** The file that a message is about. */
export interface SourceFile {
  readonly file: string;
  readonly lines: LineMap;
}

const code = (text: string): string => `\`${abridged(text, 80)}\``;

export const respellings = (span: Span, names: readonly string[]): Fix[] =>
  names.map((name) => replacing(`Change it to \`${name}\``, span, name));

/** Adds a note at the declaration, if that is in the same file. */
export const pointingAt = (
  diagnostic: Diagnostic,
  { name, place }: { name: string; place?: Place },
  { file }: SourceFile,
): Diagnostic => noting(diagnostic, place?.file === file ? place.span : undefined, `${code(name)} is declared here`);

export const nothingCalled = (name: string): string => `Nothing here is called \`${name}\`.`;

export const declaredAs = (signatures: readonly string[]): string | undefined =>
  signatures.length > 0 ? `It is declared as ${listed(signatures, 'and')}.` : undefined;

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four'];

export const countedInWords = (count: number, noun: string): string =>
  `${NUMBER_WORDS[count] ?? count} ${noun}${count === 1 ? '' : 's'}`;

const NAMED_SCOPES = /method|constructor|class|trait|interface|enum|module/;

/** "this file", "the method `area`" or "this block". A scope that is not the current one is "a block". */
export function describeScope({ kind, name, parent }: LexicalScope, isCurrent = true): string {
  // Only a library's scopes, which have no place, are around that of a file.
  if (!parent?.place) return 'this file';
  if (kind.endsWith(' scope')) return `the class ${code(name)}`;
  if (NAMED_SCOPES.test(kind)) return `the ${kind} ${code(name)}`;
  if (kind === 'parentheses') return isCurrent ? 'these parentheses' : 'parentheses';
  return isCurrent ? `this ${kind}` : withArticle(kind);
}

const sentences = (...parts: (string | undefined)[]): string | undefined =>
  parts.filter(Boolean).join(' ') || undefined;

/** Empty for a declaration in another file. */
const onLine = ({ place }: Declaration, { file, lines }: SourceFile): string =>
  place?.file === file ? ` on line ${lines.position(place.span.from).line}` : '';

function foreignName(problem: UnknownName, facts: NameFacts): Diagnostic | undefined {
  const { name, span, use, near, advice, firstPart = { text: name, span } } = problem;
  const hasKnownCause = advice !== undefined && near.length > 0;
  const equivalent = equivalentOf(firstPart.text, use === 'type', facts);
  if (!equivalent || hasKnownCause) return undefined;
  const message = nothingCalled(firstPart.text);
  if ('advice' in equivalent) {
    // The name may still be a typo for one of the program's own. A type that differs only in case is a coincidence.
    const others = near.filter((each) => each !== capitalised(name));
    const fixes = others.length > 0 ? (problem.fixes ?? respellings(span, others)) : [];
    return error('foreign-name', firstPart.span, message, sentences(equivalent.advice, didYouMean(others)), ...fixes);
  }
  const { spelling, meaning = 'it' } = equivalent;
  const hint = `In ${facts.language}, ${meaning} is written ${code(spelling)}.`;
  return error('foreign-name', firstPart.span, message, hint, ...respellings(firstPart.span, [spelling]));
}

function unknownName(problem: UnknownName, facts: NameFacts): Diagnostic {
  const { name, span, use, near, advice, fixes = respellings(span, near) } = problem;
  const hint = sentences(advice, didYouMean(near));
  if (use === 'type') return error('unknown-type', span, `There is no type called ${code(name)}.`, hint, ...fixes);
  const usualHint =
    use === 'call'
      ? `Check its spelling, or declare it with ${facts.declaresMethod}.`
      : `Check its spelling, or declare it with ${facts.declaresValue}. If it is meant as text, put it in double quotes.`;
  return error('unknown-name', span, nothingCalled(name), hint ?? usualHint, ...fixes);
}

function undeclaredAssignment(
  { name, span, near, canDeclare, advice }: UndeclaredAssignment,
  facts: NameFacts,
): Diagnostic {
  const { variableKeyword: keyword, assignmentOperator: operator } = facts;
  const rule = `${code(operator)} never declares. For a new variable, write ${code(`${keyword} ${name} ${operator} …`)}.`;
  const declare = canDeclare ? inserting(`Declare it with ${code(keyword)}`, span.from, `${keyword} `) : undefined;
  const message = `No variable called ${code(name)} has been declared here.`;
  return error(
    'undeclared-assignment',
    span,
    message,
    sentences(didYouMean(near), advice, rule),
    ...respellings(span, near),
    declare,
  );
}

function outOfScope({ name, span, declaration, scope, advice }: OutOfScope, source: SourceFile): Diagnostic {
  const message = `${code(name)} cannot be seen from here: it is declared${onLine(declaration, source)}, inside ${describeScope(scope, false)}.`;
  const hint = scope.kind.endsWith('method')
    ? 'To use it here too, declare it outside that method, or have the method return it.'
    : `To use it here too, declare it outside the ${scope.kind}. Or, if this line belongs in there, move it inside.`;
  return error('out-of-scope', span, message, advice ?? hint);
}

function declaredLater({ name, span, declaration }: DeclaredLater, source: SourceFile): Diagnostic {
  const message = `${code(name)} is used before it is declared${onLine(declaration, source)}.`;
  return error('declared-later', span, message, 'A local variable can be used only after its declaration.');
}

function notImported({ name, span, line, at }: NotImported): Diagnostic {
  const hint = `Each file imports what it uses. Write ${code(line)} at the top of this one.`;
  return error(
    'not-imported',
    span,
    `${code(name)} has not been imported.`,
    hint,
    inserting('Import it', at, `${line}\n`),
  );
}

function declaredTwice(problem: DeclaredTwice, source: SourceFile): Diagnostic {
  const { name, span, declaration, scope, isOverload, keyword, advice, fixes = [] } = problem;
  const line = onLine(declaration, source);
  const message = `${code(name)} is already declared in ${describeScope(scope)}${line && `,${line}`}.`;
  let hint = 'Give one of the two another name.';
  if (isOverload) hint = 'Two methods with one name must differ in the number or the types of their parameters.';
  else if (keyword) hint = `To give it a new value, leave out ${keyword}.`;
  return error('declared-twice', span, message, advice ?? hint, ...fixes);
}

function notAssignable(
  { name, span, declaration, noun = declaration.kind, advice }: NotAssignable,
  facts: NameFacts,
): Diagnostic {
  const message = `${code(name)} is ${withArticle(noun)}, so it cannot be given a new value.`;
  const hint =
    noun === 'parameter'
      ? 'Copy it into a variable of your own, and change that.'
      : `Only a variable can change. Declare one with ${code(facts.variableKeyword)}.`;
  return error('not-assignable', span, message, advice ?? hint);
}

function assignmentToConstant(
  { name, span, keyword, advice, fixes = [] }: AssignmentToConstant,
  facts: NameFacts,
): Diagnostic {
  const message = `${code(name)} was declared with ${code(keyword)}, so it cannot be given a new value.`;
  const hint = `If it has to change, declare it with ${code(facts.variableKeyword)} instead.`;
  return error('assignment-to-constant', span, message, advice ?? hint, ...fixes);
}

function wrongArgumentCount({
  name,
  span,
  given,
  wanted,
  signatures,
  advice,
  fixes = [],
}: WrongArgumentCount): Diagnostic {
  const givenInWords = given === 0 ? 'none' : (NUMBER_WORDS[given] ?? given);
  const message =
    wanted === undefined
      ? `${code(name)} cannot be called with ${countedInWords(given, 'argument')}.`
      : `${code(name)} takes ${countedInWords(wanted, 'argument')}, but was given ${givenInWords}.`;
  return error('wrong-argument-count', span, message, advice ?? declaredAs(signatures), ...fixes);
}

function nothingToOverride({ name, span, mark, near, advice, fixes = [] }: NothingToOverride): Diagnostic {
  const message = `${code(name)} is marked ${code(mark)}, but no inherited method has this name and these parameters.`;
  const hint =
    advice ?? didYouMean(near) ?? `Check its name and its parameters. If it is a new method, leave out ${code(mark)}.`;
  return error('nothing-to-override', span, message, hint, ...fixes);
}

function diagnosticFor(problem: NameProblem, source: SourceFile, facts: NameFacts): Diagnostic {
  switch (problem.kind) {
    case 'unknown-name':
      return foreignName(problem, facts) ?? unknownName(problem, facts);
    case 'undeclared-assignment':
      return undeclaredAssignment(problem, facts);
    case 'out-of-scope':
      return outOfScope(problem, source);
    case 'declared-later':
      return declaredLater(problem, source);
    case 'not-imported':
      return notImported(problem);
    case 'declared-twice':
      return declaredTwice(problem, source);
    case 'not-assignable':
      return notAssignable(problem, facts);
    case 'assignment-to-constant':
      return assignmentToConstant(problem, facts);
    case 'wrong-argument-count':
      return wrongArgumentCount(problem);
    case 'nothing-to-override':
      return nothingToOverride(problem);
  }
}

export function explainName(problem: NameProblem, source: SourceFile, facts: NameFacts): Diagnostic {
  const place = 'declaration' in problem ? problem.declaration?.place : undefined;
  return pointingAt(diagnosticFor(problem, source, facts), { name: problem.name, place }, source);
}

export const importOutsideProject = (span: Span, path: string): Diagnostic =>
  error(
    'import-outside-project',
    span,
    `\`${path}\` is outside the project, and a program can reach only its own files.`,
    'Put a copy of the module with the program, and import it by its name.',
  );

export const missingModule = (span: Span, path: string, hint: string, ...fixes: Fix[]): Diagnostic =>
  error('missing-module', span, `There is no module called \`${path}\`.`, hint, ...fixes);

export const unreadableModule = (span: Span, reason: string): Diagnostic => error('unreadable-module', span, reason);
