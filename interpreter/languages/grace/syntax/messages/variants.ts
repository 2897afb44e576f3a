import { type Diagnostic, type Fix, replacing } from '../../../../source/diagnostic';
import { error } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Expression, Name, Signature } from '../ast';
import type { Token } from '../lexing/tokens';
import { needsPragma } from './pragmas';
import { blamed, code, type Site } from './site';

/** How plain Grace says what a variant's syntax does. Most who meet the message were after that. */
export interface Plainly {
  readonly hint: string;
  readonly fix?: Fix;
}

export const needsModules = (text: string, span: Span, what: string, { hint, fix }: Plainly): Diagnostic => ({
  ...needsPragma(text, span, what, 'modules', ...(fix ? [fix] : [])),
  hint,
});

export function naming(keyword: Token, name: Token, declarer: 'def' | 'type'): Plainly {
  const declared = `${declarer} ${name.text} = ${keyword.text}`;
  return {
    hint: `Without it, write ${code(`${declared} { … }`)}.`,
    fix: replacing(`Write ${code(declared)}`, between(keyword, name), declared),
  };
}

export const plainConstant = (keyword: Token, operator: Token | undefined): Plainly => ({
  hint: 'Without it, a constant is declared with `def` and `=`.',
  fix: operator && {
    title: 'Write `def`',
    edits: [
      { from: keyword.from, to: keyword.to, insert: 'def' },
      { from: operator.from, to: operator.to, insert: '=' },
    ],
  },
});

export const plainImplements = (word: Token, result: Expression | undefined): Plainly => ({
  hint: 'Without it, give the class a result type, as in `class cat -> Animal { … }`.',
  fix: result ? undefined : replacing('Write `->`', word, '->'),
});

export const plainResult = ({ previous, token }: Site): Plainly => ({
  hint: 'Without it, the result type follows an arrow, as in `size -> Number`.',
  fix: replacing('Write `->`', { from: previous.to, to: token.to }, ' ->'),
});

export const PLAIN_MODULE: Plainly = {
  hint: 'Without it, every file is a module, and a `class` makes objects from parameters.',
};

export const PLAIN_DEFINITION: Plainly = { hint: 'Without it, list the methods in `type T = interface { … }`.' };

export const PLAIN_WRITER: Plainly = {
  hint: 'Without it, list the assignment method itself, as in `size:=(value: Number)`.',
};

export const constWithEquals = (operator: Name): Diagnostic =>
  error(
    'const-needs-assignment',
    operator.span,
    'A `const` is given its value with `:=`, not `=`.',
    '`const c := e` means the same as `def c = e`.',
    replacing('Write `:=`', operator.span, ':='),
  );

export const constWithoutValue = (site: Site, name: Name): Diagnostic =>
  error(
    'const-needs-assignment',
    blamed(site),
    `The constant ${code(name.text)} must be given its value here, with \`:=\`.`,
    site.token.kind === '('
      ? 'A constant has no parameters. Declare a `method`, or give the constant a block as its value.'
      : `Write ${code(`const ${name.text} := …`)}.`,
  );

export const misplacedExtends = (word: Token, name: Name): Diagnostic =>
  error(
    'misplaced-extends',
    word,
    '`extends` reveals part of an interface, so it stands only in a `definition module`, just before the `{`.',
    `To add methods to another type, write ${code(`type ${name.text} = Other & interface { … }`)}.`,
  );

export const interfaceWithoutBraces = (site: Site): Diagnostic =>
  error(
    'missing-body',
    blamed(site),
    'The signatures of an interface or a definition module must follow its name, in braces.',
    'Write it as in `interface Sized { size: Number }`.',
  );

export const accessToMethod = (word: Token, { selector, span }: Signature): Diagnostic =>
  error(
    'bad-signature',
    span,
    `${code(word.text)} must be followed by a plain name, and ${code(selector)} is not one.`,
    `Write it as in ${code(`${word.text} size: Number`)}.`,
  );

export const implementsOnMethod = (span: Span, form: string): Diagnostic =>
  error(
    'misplaced-implements',
    span,
    `Only a class or a module can say what it implements, and this is a ${form}.`,
    'Give it a result type instead, after `->`.',
  );
