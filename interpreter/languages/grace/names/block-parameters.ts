// Which of a method's parameters take a block, and what that block's own parameters are called.
import { partsOf } from '../selectors';
import type * as ast from '../syntax/ast';
import { isStandard } from './control';
import type { Definition } from './definition';
import { lookUp } from './lookup';
import { membersOfType } from './members';
import type { Scope } from './scope';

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
export function blockParametersOf(method: Definition, part: number, position: number): readonly string[] | undefined {
  const { selector, header, statement, scope } = method;
  if (!scope) return undefined;
  const listed = libraryBlockParts.get(selector)?.[part];
  const type = header?.parts[part]?.parameters[position]?.type;
  const arity = type && arityOfType(type, (statement && scope.module.scopes.get(statement)) ?? scope);
  if (arity === undefined) return scope.module.source.library ? listed : undefined;
  if (listed?.length === arity) return listed;
  return arity === 1 ? ['each'] : Array.from({ length: arity }, (_, index) => 'abcdefgh'[index] ?? `p${index + 1}`);
}
