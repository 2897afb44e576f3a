import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { between, type Span } from '../../../../source/span';
import { joinedName } from '../../selectors';
import type * as ast from '../../syntax/ast';
import { needsPragma } from '../../syntax/messages/variants';
import type { Definition } from '../definition';
import type { Feature, Scope } from '../scope';
import { declaredHere, error, warning } from './phrases';

export const misplacedConstructor = ({ signature }: ast.Method): Diagnostic =>
  error('misplaced-constructor', signature.span, 'A `constructor` must stand directly inside a class with a dot.', {
    hint: `It goes beside the primary one in \`class c.new(…) { … }\`. Anywhere else, write \`method\`.`,
  });

export function skipsPrimary(
  secondary: ast.Method,
  ending: ast.Statement | undefined,
  primary: ast.Method,
): Diagnostic {
  const [name, wanted] = [secondary, primary].map(({ signature }) => `\`${signature.selector}\``);
  const message = `The secondary constructor ${name} must end by requesting the primary one, ${wanted}.`;
  return error('constructor-skips-primary', (ending ?? secondary.signature).span, message, {
    hint: 'Then every object of the class is made in one place, whichever constructor was asked for it.',
    notes: [{ span: primary.signature.span, text: 'the primary constructor' }],
  });
}

/** For `c.new(7)` when classes are methods. `owner` is the last name before the dot. */
export function dotInMethodName(owner: ast.Name, { selector, parts: [{ name }] }: ast.Request): Diagnostic {
  const word = joinedName(owner.text, name.text);
  const message = `Under \`classesAsMethods\` there is no object \`${owner.text}\`: the class is the method \`${joinedName(owner.text, selector)}\`.`;
  const span = between(owner.span, name.span);
  return error('class-is-a-method', span, message, {
    hint: 'The dot stands only in its declaration.',
    fixes: [replacing(`Write ${word}`, span, word)],
  });
}

export const noOwnerObject = (owner: ast.Name, method: Definition): Diagnostic =>
  error(
    'class-is-a-method',
    owner.span,
    `Under \`classesAsMethods\` there is no object \`${owner.text}\`, only methods such as \`${method.selector}\`.`,
    { hint: 'A method is not a value. To give it another name, declare a method that requests it.' },
  );

/** For `cNew(7)` when classes are objects. */
export function classIsAnObject(text: string, { text: word, span }: ast.Name, dotted: string): Diagnostic {
  const fix = replacing(`Write ${dotted}`, span, dotted);
  return {
    ...needsPragma(text, span, `Requesting the class \`${dotted}\` as \`${word}\``, 'classesAsMethods', fix),
    hint: `Without it, the name before the dot is an object, so write \`${dotted}\`.`,
  };
}

export const privateWithoutPragma = (text: string, { span }: ast.Name): Diagnostic => ({
  ...needsPragma(text, span, '`is private`', 'private', replacing('Change it to confidential', span, 'confidential')),
  hint: 'Without it, the most hidden level is `confidential`, which keeps clients out but lets heirs in.',
});

export function privateToParent(span: Span, { selector, definition }: Feature, scope: Scope): Diagnostic {
  const message = `\`${selector}\` is private to \`${definition.scope?.name}\`, so its heirs cannot request, rename or override it.`;
  return error('private-feature', span, message, {
    hint: 'To share it with heirs but not with clients, declare it `is confidential`.',
    notes: declaredHere(definition, scope),
  });
}

export const privateBoundLate = ({ span }: ast.Name, other: string): Diagnostic =>
  error('annotation-does-not-apply', span, `A declaration cannot be both \`private\` and \`${other}\`.`, {
    hint: 'A private feature is bound early, so it overrides nothing and no heir can supply it.',
  });

export const privateOverridesNothing = ({ span, selector }: Definition, { origin }: Feature): Diagnostic =>
  warning(
    'private-overrides-nothing',
    span,
    `This \`${selector}\` is private, so it does not override the one ${origin}.`,
    {
      hint: 'Only the code written in this object reaches it. To override, declare it `is public` or `is confidential`.',
    },
  );
