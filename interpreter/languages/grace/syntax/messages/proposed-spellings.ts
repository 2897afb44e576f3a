// Spellings that were proposed along with modules, and that no pragma accepts. Each is named, and answered with ours.
import { firstOf } from '../../../../parsing/foreign-syntax';
import { code } from '../../../../parsing/quoting';
import { restOfLine, sourceOf, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { pragmasOf, settingPragmas } from '../../../../source/pragmas';
import type { Span } from '../../../../source/span';
import { isWord } from '../tokens';
import { headingAt, openerAround, preScan, type Site } from './site';
import { needsModules } from './variants';

const proposed = (span: Span, what: string, hint: string, fix?: Fix): Diagnostic =>
  error('proposed-spelling', span, `${what} was proposed for Grace, but is not accepted here.`, hint, fix);

/** Matches the start of the statement's line. */
function matching(site: Site, pattern: RegExp): { readonly span: Span; readonly groups: string[] } | undefined {
  const { from, text } = headingAt(site, site.start);
  const match = pattern.exec(text);
  return match ? { span: { from, to: from + match[0].length }, groups: match.slice(1) } : undefined;
}

/** Our spelling may need the pragma as well. */
function rewriting(site: Site, span: Span, ours: string): Fix {
  const fix = writing(span, ours);
  if (site.rules.has('modules')) return fix;
  const { edits } = settingPragmas(site.text, [...pragmasOf(site.text), 'modules']);
  return { title: `${fix.title}, and add #pragma modules`, edits: [...edits, ...fix.edits] };
}

function definitionModule(site: Site): Diagnostic | undefined {
  const found = matching(site, /^(Definition +[Mm]odule|definition +Module)\b/);
  const hint = 'Under `#pragma modules` it is written in lower case: `definition module`.';
  return found && proposed(found.span, code(found.groups[0]), hint, rewriting(site, found.span, 'definition module'));
}

function implementationModule(site: Site): Diagnostic | undefined {
  const found = matching(site, /^([Ii]mplementation +[Mm]odule)\b(?= +implements +(\w+)|( +\w)|)/);
  if (!found) return undefined;
  const [words, definition, ownName] = found.groups;
  const name = definition && /^\p{Lu}/u.test(definition) ? definition[0].toLowerCase() + definition.slice(1) : 'name';
  const ours = code(`module ${name} implements ${definition ?? 'Definition'} { … }`);
  const hint = `Under \`#pragma modules\` an implementation starts with \`module\`, in lower case, and has a name: ${ours}.`;
  return proposed(found.span, code(words), hint, rewriting(site, found.span, ownName ? 'module' : `module ${name}`));
}

function objectType(site: Site): Diagnostic | undefined {
  const { previous, token } = site;
  const [first, second] = site.tokens.slice(site.start, site.start + 2);
  const hint =
    'The word is `interface`, as in `type T = interface { … }`, or `interface T { … }` under `#pragma modules`.';
  if (isWord(previous, 'objecttype') && token.kind === '{')
    return proposed(previous, '`objecttype`', hint, writing(previous, 'interface'));
  if (!isWord(first, 'objecttype') || second.kind !== 'name') return undefined;
  return proposed(first, '`objecttype`', hint, rewriting(site, first, 'interface'));
}

function importList(site: Site): Diagnostic | undefined {
  const found = matching(site, /^import +\p{Lu}[\w.]*((?: *, *[\w.]+)*)/u);
  if (!found || (found.groups[0] === '' && !site.rules.has('modules'))) return undefined;
  const hint =
    'Under `#pragma modules` a module’s imports are its parameters, as in `module shop(till: Till) { … }`. A file is imported with `import "till" as till`.';
  return proposed(found.span, 'An `import` that lists definition modules', hint);
}

const ACCESS_AFTER = /^(\w+(?: *(?::|->|→) *[^<]+?)?) *(?:<| )(readwrite|writeonly)>?$/;
const ACCESS_IN_ANGLES = /^<(readwrite|writeonly)> *(.+)$/;

function misplacedAccess(site: Site): Diagnostic | undefined {
  const after = matching(site, ACCESS_AFTER);
  const found = after ?? matching(site, ACCESS_IN_ANGLES);
  if (!found) return undefined;
  const [word, member] = after ? found.groups.toReversed() : found.groups;
  const ours = `${word} ${member}`;
  const what = `${code(word)} ${after ? 'after its declaration' : 'in angle brackets'}`;
  const hint = `Under \`#pragma modules\` the word comes first, on its own: ${code(ours)}.`;
  return proposed(found.span, what, hint, rewriting(site, found.span, ours));
}

function parametersInClassBody(site: Site): Diagnostic | undefined {
  const { tokens, start } = site;
  const found = matching(site, /^(\w+ *: *\p{Lu}\w*) *(?:->|→)/u);
  if (!found || openerAround(site, start) !== start - 1) return undefined;
  let first = start - 1;
  while (first > 0 && !tokens[first].first) first--;
  if (!/^class [^{]*\{/.test(site.text.slice(tokens[first]?.from, tokens[start].from)) || tokens[start].first)
    return undefined;
  const hint = `They follow its name, as in ${code(`class ${tokens[first + 1].text}(${found.groups[0]}) { … }`)}.`;
  return proposed(found.span, 'Putting a class’s parameters inside its braces', hint);
}

export const BLOCK_KEYWORDS = ['function', 'fun', 'fn', 'λ'];

export const blockKeyword = (word: string, span: Span, block: Span): Diagnostic =>
  proposed(
    span,
    `${code(word)} before a block`,
    'The braces alone make a block, as in `{ n -> n + 1 }`.',
    replacing(`Remove ${code(word)}`, { from: span.from, to: block.from }, ''),
  );

function keywordBeforeArgument(site: Site): Diagnostic | undefined {
  const line = site.atEnd ? [] : [site.previous, ...restOfLine(site)];
  const at = line.findIndex(
    (token, index) =>
      isWord(token, ...BLOCK_KEYWORDS) && line[index - 1]?.kind === 'name' && line[index + 1]?.kind === '{',
  );
  const isDeclared = at >= 0 && preScan(site.tokens).declared.has(`method${line[at].text}`);
  return at < 0 || isDeclared ? undefined : blockKeyword(line[at].text, line[at], line[at + 1]);
}

/** These are how a definition module lists its constants. With `= value`, a plain one is likelier to be TypeScript's. */
function typedConstant(site: Site): Diagnostic | undefined {
  const found = matching(site, /^const(?= +\w+(?:\(.*\) *:| *:[^=]*$))/);
  if (!found || site.rules.has('modules')) return undefined;
  const hint = 'Without it, a constant is declared with `def` and `=`, and whatever has parameters is a `method`.';
  return needsModules(site.text, found.span, { what: '`const`', hint });
}

const SIGNATURE = /^\w+(?: *:(?: +\p{Lu}\w*)+|\(\p{Lu}\w*(?:, *\p{Lu}\w*)*\)) *(?:->|→) *\p{Lu}\w*$/u;

function signatureAsStatement(site: Site): Diagnostic | undefined {
  const found = matching(site, SIGNATURE);
  const opener = openerAround(site, site.start);
  if (!found || opener >= 0) return undefined;
  return error(
    'misplaced-signature',
    found.span,
    'This is the type of a method, which can stand only inside an interface.',
    `Under \`#pragma modules\`, write ${code(`interface T { ${sourceOf(site, found.span)} }`)}.`,
  );
}

export const proposedSpelling = firstOf<Site>(
  definitionModule,
  implementationModule,
  objectType,
  importList,
  misplacedAccess,
  parametersInClassBody,
  keywordBeforeArgument,
  typedConstant,
  signatureAsStatement,
);
