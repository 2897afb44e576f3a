import type { Token } from '../lexing/tokens';

/** What a glance at the whole file tells about its names. The parser has no scopes, so these are only likelihoods. */
export interface Survey {
  /** Each method's first word or operator, after `method` or `prefix`: `method+`, `prefix-`. */
  readonly declared: ReadonlySet<string>;
  /** The names that are declared as constants, variables, modules or parameters. */
  readonly values: ReadonlySet<string>;
  readonly usesModules: boolean;
}

const surveys = new WeakMap<readonly Token[], Survey>();

export function surveyOf(tokens: readonly Token[]): Survey {
  const known = surveys.get(tokens);
  if (known) return known;
  const declared = new Set<string>();
  const values = new Set<string>();
  let inHeading = false;
  tokens.forEach(({ kind, text, first }, index) => {
    const before = tokens[index - 1]?.kind;
    const after = tokens[index + 1];
    if (kind === 'method' || kind === 'prefix') declared.add(kind + after.text);
    inHeading = kind === 'method' || kind === 'class' || (inHeading && kind !== '{' && !first);
    if (kind !== 'name') return;
    const isParameter = inHeading
      ? before === '(' || before === ','
      : (before === '{' || before === ',') &&
        (after.kind === '→' || after.kind === ':' || before + after.kind === '{,');
    if (isParameter || before === 'def' || before === 'var' || before === 'as') values.add(text);
  });
  const survey = { declared, values, usesModules: tokens.some(({ kind }) => kind === 'import' || kind === 'dialect') };
  surveys.set(tokens, survey);
  return survey;
}
