// The parts of older Grace that the playground does not have, with or without the pragma.
import type { Diagnostic } from '../../../source/diagnostic';
import { error } from '../../../source/messages';
import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';

const leftOut = (span: Span, what: string, hint: string): Diagnostic =>
  error('left-out', span, `The playground leaves out ${what}.`, hint);

const NO_PAGE = 'A program here cannot reach the page. For drawing and controls, use `objectdraw` or `graphix`.';
const OF_COMPILER = "It is a part of another implementation's compiler.";

const MODULES = new Map<string, readonly [noun: string, hint: string]>([
  ['dom', ['module', NO_PAGE]],
  ['dialect', ['dialect', 'To check the programs that use your dialect, give it an object `thisDialect`.']],
  [
    'staticTypes',
    ['dialect', 'Types are checked as the program runs. The dialect `requireTypes` demands that they are written.'],
  ],
  ...[
    'util',
    'lexer',
    'parser',
    'identifierKinds',
    'identifierresolution',
    'genc',
    'genjs',
    'compiler',
    'buildinfo',
  ].map((name) => [name, ['module', OF_COMPILER]] as const),
]);

export function leftOutModule({ value, span }: ast.StringLiteral): Diagnostic | undefined {
  const [noun, hint] = MODULES.get(value) ?? [];
  return hint ? leftOut(span, `the ${noun} \`${value}\``, hint) : undefined;
}

const NAMES: ReadonlyMap<string, readonly [what: string, hint: string]> = new Map([
  ['native(_)code(_)', ['`native "js" code`', NO_PAGE]],
  ['PrimitiveArray', ['`PrimitiveArray`', 'Use `primitiveArray.new(size)`, or a list.']],
  [
    '_prelude',
    ['`_prelude`', 'The standard names need no receiver. Under `#pragma grace2016`, `prelude` holds them too.'],
  ],
  [
    'indexable',
    ['`indexable.trait`', "Inherit `enumerable.trait`, or use the trait `indexable` of today's module `collections`."],
  ],
]);

/** For a request that nothing in the program answers. */
export function leftOutName({ selector, parts }: ast.Request): Diagnostic | undefined {
  const entry = NAMES.get(selector);
  return entry && leftOut(parts[0].name.span, ...entry);
}
