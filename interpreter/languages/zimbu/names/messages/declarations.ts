// Messages about declarations: where they stand, how they are spelt and marked, and what files import.
import { importOutsideProject, missingModule, pointingAt, respellings } from '../../../../analysis/name-messages';
import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, warning } from '../../../../source/messages';
import { nearest } from '../../../../source/nearest';
import { capitalised, didYouMean, withArticle } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { leftOut, leftOutModule } from '../../syntax/messages/foreign-syntax';
import type { AttributeTarget } from '../attributes';
import type { Context, Unit } from '../context';
import { namesType, prefixFor, type SpellingRule } from '../declare';
import { bareName, type Entity, type MethodEntity } from '../model';
import { explain } from './facts';

export const typeLeftOut = ({ text, span }: ast.Word, type: string): Diagnostic =>
  error(
    'missing-part',
    span,
    `In a declaration with values, \`${text}\` needs a type of its own.`,
    undefined,
    replacing('Add the type', span, type + text),
  );

const NOUNS: Readonly<Record<AttributeTarget, string>> = {
  local: 'something inside a method',
  variable: 'a variable',
  'static method': 'a method without `$`',
  'object method': 'a method',
  class: 'a class',
  module: 'a module or an interface',
  enum: 'an enum',
  section: 'a `SHARED` section',
};

export function unknownAttribute({ text, span }: ast.Word, allowed: readonly string[]): Diagnostic {
  const name = text.slice(1);
  const foreign = name === 'override' ? 'replace' : name === 'virtual' ? 'default' : undefined;
  const near = (foreign ? [foreign] : nearest(name, allowed, 1)).map((each) => `@${each}`);
  const hint = name === 'static' ? 'What a class shares goes in a `SHARED` section.' : didYouMean(near);
  return error('bad-attribute', span, `There is no attribute \`${text}\`.`, hint, ...respellings(span, near));
}

const removal = ({ text, span }: ast.Word): Fix =>
  replacing(`Remove \`${text}\``, { from: span.from - 1, to: span.to }, '');

export const misplacedAttribute = (word: ast.Word, target: AttributeTarget): Diagnostic =>
  error('bad-attribute', word.span, `\`${word.text}\` cannot mark ${NOUNS[target]}.`, undefined, removal(word));

export const clashingAttributes = (word: ast.Word, other: string): Diagnostic =>
  error(
    'bad-attribute',
    word.span,
    `\`${word.text}\` cannot be used together with \`@${other}\`.`,
    undefined,
    removal(word),
  );

export const emptyEnum = (name: ast.Word): Diagnostic =>
  error('misplaced', name.span, `\`${name.text}\` has no values, and an enum needs at least one.`);

export const moduleInClass = (keyword: ast.Word): Diagnostic =>
  error(
    'misplaced',
    keyword.span,
    `A ${keyword.text.toLowerCase()} cannot be declared in a class, only in a file or in another module.`,
  );

export function misplacedShared(statement: ast.Statement, isShared: boolean): Diagnostic {
  const hint = isShared
    ? undefined
    : 'Outside a class there is only one copy of each variable anyway, so leave out `SHARED`.';
  return error(
    'misplaced',
    { from: statement.span.from, to: statement.span.from + 'SHARED'.length },
    'A `SHARED` section must be directly inside a class.',
    hint,
  );
}

/** `file` is undefined for a path that leaves the project. */
export function importNotFound({ text, span }: ast.Word, file: string | undefined): Diagnostic {
  if (file === undefined) return importOutsideProject(span, text);
  const hint = /\.zu$/i.test(file)
    ? `The project has no file \`${file}\`.`
    : 'The name of a file is written in full, with its `.zu`.';
  return leftOutModule(text.replace(/\.zu$/, ''), span) ?? missingModule(span, text, hint);
}

export const misplacedImport = (span: Span): Diagnostic =>
  error('misplaced', span, '`IMPORT` must be at the top of the file, before every declaration.');

export const badImportedFile = (path: ast.Word, file: string, stem: string): Diagnostic =>
  error(
    'import-item',
    path.span,
    `\`${file}\` must hold exactly one class, module, interface or enum, called \`${stem}\`.`,
    'Put the rest inside it.',
  );

export const importClash = (path: ast.Word, name: string): Diagnostic =>
  error('declared-twice', path.span, `This file already has something called \`${name}\`.`);

export function unwantedDollar({ text, span }: ast.Word, isShared: boolean): Diagnostic {
  const message = isShared
    ? `\`${text}\` has a \`$\`, which marks a member of one object, but it stands in a \`SHARED\` section.`
    : `\`${text}\` has a \`$\`, which only a member of a class has.`;
  return error(
    'dollar-mark',
    span,
    message,
    isShared ? 'Remove the `$` to share it, or move it out of the section.' : undefined,
    replacing('Remove the `$`', span, text.slice(1)),
  );
}

export function missingDollar(name: ast.Word): Diagnostic {
  const hint = `Write \`$${name.text}\` if each object has its own, or move it into a \`SHARED\` section if the class has just one.`;
  return error(
    'dollar-mark',
    name.span,
    `\`${name.text}\` is in a class, but has no \`$\` and is not in a \`SHARED\` section.`,
    hint,
    inserting('Add the `$`', name.span.from, '$'),
  );
}

export const misplacedRepeatedParameter = (span: Span): Diagnostic =>
  error('bad-parameter', span, 'A parameter with `...` comes last, and has no default value.');

export const missingDefault = (name: ast.Word, span: Span): Diagnostic =>
  error('bad-parameter', span, `\`${name.text}\` follows a parameter with a default value, so it needs one too.`);

export const misplacedMain = (header: Span): Diagnostic =>
  error('misplaced', header, '`Main` must be declared in the file itself, outside every class, module and method.');

export const wrongHookSignature = (name: string, header: Span, proper: string): Diagnostic =>
  error(
    'hook-signature',
    header,
    `The language calls \`${name}\` itself, so it must be declared \`${proper}\`.`,
    undefined,
    replacing('Correct the declaration', header, proper),
  );

export const misplacedConstructor = (node: ast.Method): Diagnostic =>
  error('misplaced', node.keyword.span, 'A `NEW` must be declared directly in a class, outside its `SHARED` sections.');

export const codeInInterface = (line: Span): Diagnostic =>
  error('misplaced', line, 'An interface holds only the signatures of methods.');

export function untypedDeclaration(line: Span, name: ast.Word): Diagnostic {
  const message = `To declare \`${name.text}\`, write its type before it, as in \`int ${name.text}\`.`;
  return error('misplaced', line, message, 'Only declarations can stand outside a method.');
}

export const statementOutsideMethod = (line: Span): Diagnostic =>
  error(
    'misplaced',
    line,
    'Only declarations can stand outside a method.',
    'Move this into a method. The program starts in `FUNC Main() int`.',
  );

/** Changes every mention of the name in the file, after a dot as well as with its `$`. */
function renaming({ unit }: Context, name: string, better: string): Fix {
  const mentions = unit.parsed.lexed.tokens.filter(
    ({ kind, text }) => (kind === 'name' || kind === 'member') && bareName(text) === name,
  );
  return {
    title: `Rename it to \`${better}\``,
    edits: mentions.map(({ to }) => ({ from: to - name.length, to, insert: better })),
  };
}

const camelCase = (name: string): string =>
  name.toLowerCase().replace(/_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

/** What the rule says, and a name that keeps it. */
function spellingAdvice(name: string, noun: string, rule: SpellingRule): readonly [message: string, better: string] {
  const prefix = prefixFor(noun);
  const stem = name.replace(/^[IE]_/, '');
  switch (rule) {
    case 'double-underscore':
      return ['No name may have `__` in it.', name.replace(/_+/g, '_')];
    case 'reserved':
      return [
        `\`${name}\` has no lower-case letter, and all such words are reserved.`,
        namesType(noun) ? prefix + capitalised(camelCase(stem)) : camelCase(name),
      ];
    case 'lower-case':
      return [
        `The name of this ${noun} must start with a lower-case letter.`,
        name.replace(/^_*./, (start) => start.slice(-1).toLowerCase()),
      ];
    case 'upper-case':
      return [`The name of this ${noun} must start with a capital.`, capitalised(name.replace(/^_+/, ''))];
    case 'missing-prefix':
      return [`The name of an ${noun} must start with \`${prefix}\`.`, prefix + capitalised(stem)];
    case 'unwanted-prefix': {
      const owner = name[0] === 'I' ? 'an interface' : 'a class that extends an exception';
      return [`Only the name of ${owner} may start with \`${name.slice(0, 2)}\`.`, capitalised(stem)];
    }
  }
}

export function badSpelling({ text, span }: ast.Word, noun: string, rule: SpellingRule, context: Context): Diagnostic {
  const name = bareName(text);
  const [message, better] = spellingAdvice(name, noun, rule);
  const hint =
    noun === 'method' ? 'Names with a capital, such as `Main` and `$ToString`, belong to the language.' : undefined;
  return error('name-spelling', span, message, hint, better ? renaming(context, name, better) : undefined);
}

export const ignoredToString = (span: Span, context: Context): Diagnostic =>
  warning(
    'ignored-to-string',
    span,
    '`IO.print` and `"\\(…)"` will ignore `$toString`, because the method that they call is `$ToString`, with a capital.',
    'The names that the language itself calls all start with a capital.',
    renaming(context, 'toString', 'ToString'),
  );

export const leftOutMethod = ({ text, span }: ast.Word): Diagnostic => leftOut(span, `The method \`${text}\``);

export function declaredTwice(entity: Entity, span: Span, declaration: Entity, context: Context): Diagnostic {
  const isOverload = entity.role === 'method' && declaration.role === 'method';
  const keyword = entity.role === 'variable' && entity.storage === 'local' ? 'the type' : undefined;
  return explain(
    { kind: 'declared-twice', name: entity.name, span, declaration, scope: context.scope, isOverload, keyword },
    context,
  );
}

export function shadowing(span: Span, hidden: Entity, { unit }: Context): Diagnostic {
  const message = `There is already ${withArticle(hidden.kind)} called \`${hidden.name}\` in scope, and Zimbu does not let one name hide another.`;
  return pointingAt(error('shadowed-name', span, message, 'Give one of the two another name.'), hidden, unit.source);
}

export function noMain({ scope, source, parsed }: Unit): Diagnostic {
  const { text } = source.lines;
  const lowerCase = scope.own('main')[0]?.declaration.place?.span;
  const fix = lowerCase
    ? replacing('Rename it to `Main`', lowerCase, 'Main')
    : inserting('Add `Main`', text.length, `${text && '\n'}FUNC Main() int\n  RETURN 0\n}\n`);
  const [first] = parsed.lexed.tokens;
  const span = lowerCase ?? (first.kind === 'end' ? { from: 0, to: 0 } : first);
  return error('no-main', span, 'This program has no `FUNC Main() int`, which is where a run starts.', undefined, fix);
}

export function unwantedBody(method: MethodEntity, first: ast.Statement): Diagnostic {
  const why = method.attributes.has('abstract') ? 'is `@abstract`' : 'is in an interface';
  return error(
    'misplaced',
    first.span,
    `\`${method.name}\` ${why}, so its body must be empty.`,
    'It is still closed by `}`.',
  );
}

export function declarationInMethod(node: ast.Statement): Diagnostic {
  const keyword = node.kind === 'container' ? node.keyword.text : node.kind.toUpperCase();
  return error(
    'misplaced',
    { from: node.span.from, to: node.span.from + keyword.length },
    `\`${keyword}\` cannot stand inside a method.`,
    'Is a `}` missing above it?',
  );
}
