// The control structures. The first three have any number of parts, which no Grace method can, so they are built in.
import type { Definition } from './definition';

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
