// What completion writes for a name, and which of its arguments are blocks.
import { commaSeparated, declaredHoles } from '../../../analysis/names';
import type { Template } from '../../../analysis/views';
import type { Rules } from '../pragmas';
import { partsOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { isStandard } from './control';
import type { Definition } from './definition';
import { lookUp } from './lookup';
import { membersOfType } from './members';
import type { Scope } from './scope';

function blockTemplate(parameters: readonly string[], body: string): Template {
  const header = declaredHoles(parameters);
  return ['{ ', ...header, ...(header.length > 0 ? [' -> '] : []), { hole: body }, ' }'];
}

/** A template for each argument, in the order of the parameters. */
function argumentTemplates(definition: Definition): Template[] {
  return partsOf(definition.selector).flatMap(({ arity }, part) =>
    Array.from({ length: arity }, (_, position) => {
      const name = definition.header?.parts[part]?.parameters[position]?.name?.text ?? '_';
      const hole = name === '_' ? 'value' : name;
      const parameters = blockParametersOf(definition, part, position);
      return parameters ? blockTemplate(parameters, hole) : [{ hole }];
    }),
  );
}

/** One part of a name with its arguments, which are marked as the rules require. */
function partTemplate(word: string, args: readonly Template[], rules: Rules): Template {
  const list = commaSeparated(args);
  if (args.length === 0) return [word];
  if (rules.has('colons')) return args.length === 1 ? [`${word}: `, ...list] : [`${word}: (`, ...list, ')'];
  const isLoneBlock = args.length === 1 && list[0] === '{ ';
  if (isLoneBlock) return [`${word} `, ...list];
  return rules.has('bracketArguments') ? [`${word} [`, ...list, ']'] : [`${word} (`, ...list, ')'];
}

/** `selector` differs from the definition's own for an alias. The rules are those of the file that is being written. */
export function templateFor(definition: Definition, selector: string, rules: Rules = new Set()): Template {
  if (selector.endsWith(':=(_)')) return [`${selector.slice(0, -':=(_)'.length)} := `, { hole: 'value' }];
  // An operator has no implicit receiver.
  const prefix = /^prefix([^\p{L}\p{N}_'(].*)/u.exec(selector);
  if (prefix) return [`${prefix[1]} self`];
  const parts = partsOf(selector);
  if (!/^[\p{L}_]/u.test(selector)) return [`self ${parts[0].name} `, { hole: 'other' }];

  const waiting = argumentTemplates(definition);
  return parts.flatMap(({ name, arity }, index) =>
    partTemplate(index > 0 ? ` ${name}` : name, waiting.splice(0, arity), rules),
  );
}

// Which of a method's parameters take a block, and what that block's own parameters are called.

/** For each part of a method's name: the parameters of the block that it takes, or undefined if it takes a value. */
export type BlockParts = readonly (readonly string[] | undefined)[];

// Braces stand for a block, and hold its parameters. A type annotation could not name those, and it would also be checked
// at every request, even for a block that is never applied.
const LIBRARY_METHODS = `
  if(_)then{}  if(_)then{}else{}  while{}do{}  do{}while{}  repeat(_)times{}  valueOf{}
  for(_)do{each}  for(_)and(_)do{first,second}  match(_)case{pattern}  try{}catch{error}  try{}finally{}
  ifTrue{}  ifFalse{}  ifTrue{}ifFalse{}  ifFalse{}ifTrue{}

  do{each}  do{each}separatedBy{}  map{each}  filter{each}  fold{result,each}startingWith(_)
  anySatisfy{each}  allSatisfy{each}  find{each}ifNone{}  sizeIfUnknown{}
  keysAndValuesDo{key,value}  keysDo{key}  valuesDo{value}  sortBy{a,b}  sortedBy{a,b}  sortInitial(_)by{a,b}
  at(_)ifAbsent{}  atRow(_)column(_)ifAbsent{}  remove(_)ifAbsent{}  removeAll(_)ifAbsent{}
  indexOf(_)ifAbsent{}  indexOf(_)startingAt(_)ifAbsent{}  lastIndexOf(_)ifAbsent{}  lastIndexOf(_)startingAt(_)ifAbsent{}
  firstMatchingPosition(_)ifNone{}  firstMatchingString(_)ifNone{}
  valueIfEmpty{}  ifFull{value}  ifEmpty{}  ifFull{value}ifEmpty{}  ifEmpty{}ifFull{value}

  while{}pausing(_)do{}  while{}pausing(_)do{}finally{}  while{}pauseVarying{}do{}
  for(_)pausing(_)do{each}  for(_)pausing(_)do{each}finally{}
  after(_)do{}  every(_)do{}  onClickDo{}  onMouseDownDo{}  onMouseUpDo{}  onMouseOverDo{}  onPressMoveDo{}  onSubmitDo{}
  onMouseClickDo{event}  onMousePressDo{event}  onMouseReleaseDo{event}  onMouseMoveDo{event}  onMouseDragDo{event}
  onMouseEnterDo{event}  onMouseExitDo{event}  onKeyTypeDo{event}  onKeyPressDo{event}  onKeyReleaseDo{event}
  onFocusDo{event}  onBlurDo{event}  onChangeDo{event}
  on(_)do{event}  on(_)withPointDo{event}  on(_)withKeyDo{event}  onMouse(_)do{event}

  testSuite{}  testSuite(_)with{}  testSuiteNamed(_)with{}  test(_)by{}  describe(_)with{}  specify(_)by{}  record(_)running{}
  assert{}shouldRaise(_)  assert{}shouldRaise(_)mentioning(_)  assert{}shouldRaise(_)mentioning(_)and(_)  assert{}shouldntRaise(_)
  expect{}toRaise(_)  expect{}toRaise(_)mentioning(_)  expect{}toRaise(_)mentioning(_)and(_)  expect{}notToRaise(_)
`;

const namesIn = (list: string | undefined): string[] | undefined => list?.split(',').filter(Boolean);

/** By selector. */
export const libraryBlockParts: ReadonlyMap<string, BlockParts> = new Map(
  LIBRARY_METHODS.trim()
    .split(/\s+/)
    .map((method) => [
      method.replace(/\{.*?\}/g, '(_)'),
      [...method.matchAll(/\(_\)|\{(.*?)\}/g)].map(([, list]) => namesIn(list)),
    ]),
);

/** How many parameters a block of this type has, or undefined if it is not a block's type. */
function arityOfType(type: ast.Expression, scope: Scope): number | undefined {
  const named = type.kind === 'request' && type.selector === 'Block' && lookUp('Block', scope);
  if (named && isStandard(named.definition)) return 0;
  const apply = membersOfType(type, scope).find(({ name }) => /^apply(\([_,]+\))?$/.test(name));
  return apply && partsOf(apply.name)[0].arity;
}

/** The parameters of the block that one of a method's parameters takes, or undefined if it takes a value. */
function blockParametersOf(method: Definition, part: number, position: number): readonly string[] | undefined {
  const { selector, header, statement, scope } = method;
  if (!scope) return undefined;
  const listed = libraryBlockParts.get(selector)?.[part];
  const type = header?.parts[part]?.parameters[position]?.type;
  const arity = type && arityOfType(type, (statement && scope.module.scopes.get(statement)) ?? scope);
  if (arity === undefined) return scope.module.source.library ? listed : undefined;
  if (listed?.length === arity) return listed;
  return arity === 1 ? ['each'] : Array.from({ length: arity }, (_, index) => 'abcdefgh'[index] ?? `p${index + 1}`);
}
