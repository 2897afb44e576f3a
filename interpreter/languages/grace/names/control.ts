// The control structures. The first three have any number of parts, which no Grace method can, so they are built in.
import type * as ast from '../syntax/ast';
import { compositionOf } from './inheritance';
import type { Definition } from './definition';
import { lookUp } from './lookup';
import { manifestOf } from './manifest';
import type { Scope } from './scope';

export type Control = 'if' | 'match' | 'try' | 'while' | 'doWhile' | 'for' | 'repeat' | 'valueOf';

interface Family {
  readonly control: Control;
  readonly selectors: RegExp;
  /** The member that the standard dialect declares, which stands for them all in the scope chain. */
  readonly representative: string;
}

const families: readonly Family[] = [
  { control: 'if', selectors: /^if\(_\)then\(_\)(elseif\(_\)then\(_\))*(else\(_\))?$/, representative: 'if(_)then(_)' },
  { control: 'match', selectors: /^match\(_\)(case\(_\))+(else\(_\))?$/, representative: 'match(_)case(_)' },
  { control: 'try', selectors: /^try\(_\)(?=.)(catch\(_\))*(finally\(_\))?$/, representative: 'try(_)catch(_)' },
];

const ordinary: ReadonlyMap<string, Control> = new Map([
  ['while(_)do(_)', 'while'],
  ['do(_)while(_)', 'doWhile'],
  ['for(_)do(_)', 'for'],
  ['repeat(_)times(_)', 'repeat'],
  ['valueOf(_)', 'valueOf'],
]);

export const familyOf = (selector: string): Family | undefined =>
  families.find((family) => family.selectors.test(selector));

export function isStandard(definition: Definition): boolean {
  const module = definition.scope?.module;
  return module?.name === 'standardBundle' && module.source.library;
}

/** The control structure that a request means, given the definition that its name found, if any. */
export function controlOf(selector: string, definition: Definition | undefined): Control | undefined {
  if (definition && !isStandard(definition)) return undefined;
  return familyOf(selector)?.control ?? (definition && ordinary.get(selector));
}

/** Whether it is `catch { … } case { … } finally { … }`, which was how `try` was written in 2013. */
export const isOlderTry = (selector: string): boolean => /^catch\(_\)(?=.)(case\(_\))*(finally\(_\))?$/.test(selector);

/** For `outer.if (…) …` and `standard.match (…) …`, with which a dialect passes on a form that no method declares. */
export function controlRequestedOf(receiver: ast.Expression, selector: string, scope: Scope): Control | undefined {
  const family = familyOf(selector);
  if (!family) return undefined;
  const isImport =
    receiver.kind === 'request' && !receiver.receiver && lookUp(receiver.selector, scope)?.definition.kind === 'import';
  const target = (isImport || receiver.kind === 'outer') && manifestOf(receiver, scope);
  if (!target || target.kind !== 'known') return undefined;
  const { features } = compositionOf(target.object);
  const representative = features.get(family.representative)?.definition;
  return !features.has(selector) && representative && isStandard(representative) ? family.control : undefined;
}

/** How many parameters the block after this part must have; undefined if the part takes something else. */
export function blockArity(control: Control, part: string, index: number): number | undefined {
  if (part === 'case' || (part === 'catch' && index > 0) || (control === 'for' && index === 1)) return 1;
  const takesValue = index === 0 ? ['if', 'match', 'for', 'repeat'].includes(control) : part === 'elseif';
  return takesValue ? undefined : 0;
}
