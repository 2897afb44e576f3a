import { code } from '../../../../parsing/quoting';
import type { Diagnostic } from '../../../../source/diagnostic';
import { warning } from '../../../../source/messages';
import type { Type } from '../../runtime/types';
import type * as ast from '../../syntax/ast';

export const arrayPrintsContents = ({ span }: ast.Node, isNested: boolean): Diagnostic =>
  warning(
    'prints-contents',
    span,
    'Here an array prints its elements, but Java would print an address, such as `[I@1b6d3586`.',
    `Write ${code(`Arrays.${isNested ? 'deepToString' : 'toString'}(…)`)}, which means the same in both.`,
  );

export const objectPrintsFields = ({ span }: ast.Node, { name }: Type): Diagnostic =>
  warning(
    'prints-contents',
    span,
    `Here this object prints its fields, but Java would print an address, such as ${code(`${name}@1b6d3586`)}.`,
    `Give ${code(name)} a method \`public String toString()\`.`,
  );

export const wholeForFraction = ({ span }: ast.Node, placeholder: string): Diagnostic =>
  warning(
    'whole-for-fraction',
    span,
    `Here ${code(placeholder)} takes this whole number, but Java would throw an \`IllegalFormatConversionException\`.`,
    'Use `%d` for a whole number. If it comes from a division, cast one side with `(double)` to keep the fraction.',
  );

export const otherKindOfNumber = ({ span }: ast.Node, given: Type, held: Type): Diagnostic =>
  warning(
    'other-kind-of-number',
    span,
    `Here equal numbers match, but Java would never find this ${code(given.name)} among values of the class ${code(held.name)}.`,
    'Cast it to the collection’s own kind of number.',
  );

export const lostClass = ({ span }: ast.Node, tested: Type, lookalike: Type): Diagnostic =>
  warning(
    'lost-class',
    span,
    `Inside an \`Object\`, Mother cannot always tell ${code(tested.name)} from ${code(lookalike.name)}, so this may be true where Java says false.`,
    'Keep the value in a variable of its own type, or wrap it in a class of yours.',
  );

export const copyForView = (name: ast.Word): Diagnostic =>
  warning(
    'copy-for-view',
    name,
    `Here ${code(name.text)} gives a copy. In Java it gives a view, so that a change to the part or to the whole shows in both.`,
    'Make the change to the whole collection, and ask for the part again afterwards.',
  );

export const narrowEquals = (name: ast.Word): Diagnostic =>
  warning(
    'narrow-equals',
    name,
    'Here lists, sets and maps use this `equals`, but Java’s would ignore it, because its parameter is not an `Object`.',
    'Declare `public boolean equals(Object other)`, and test `other` with `instanceof` before you cast it.',
  );
