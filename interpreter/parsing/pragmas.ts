// Turning a pragma on, and the mistakes that go with it, in any language that has pragmas.
import { replacing, type Diagnostic, type Fix } from '../source/diagnostic';
import { error, warning } from '../source/messages';
import { nearest } from '../source/nearest';
import { nameOfSetting, pragmasOf, settingPragmas, type Pragma } from '../source/pragmas';
import type { Span } from '../source/span';
import { code } from './quoting';

/** The name after `#pragma`. */
interface Written {
  readonly text: string;
  readonly span: Span;
}

/** Adds the pragma to `rules`, or returns the reason why it cannot be on. */
export function turnOnPragma<Name extends string>(
  text: string,
  written: Written,
  pragmas: readonly (Pragma & { readonly name: Name })[],
  rules: Set<Name>,
): Diagnostic | undefined {
  const pragma = pragmas.find(({ name }) => name === written.text);
  if (!pragma) return unknownPragma(written, pragmas);
  const rival = [...rules].find((other) => pragma.excludes?.includes(other));
  if (rival) return contradictoryPragmas(text, written, rival, pragmas);
  rules.add(pragma.name);
  return undefined;
}

/** It is only a warning, because programs written for other implementations carry pragmas of their own. */
function unknownPragma({ text, span }: Written, pragmas: readonly Pragma[]): Diagnostic {
  const names = pragmas.map(({ name }) => name);
  const [meant] = nearest(text, names, 1);
  return warning(
    'unknown-pragma',
    span,
    `There is no pragma called ${code(text)}, so this line has no effect.`,
    meant ? `Did you mean \`${meant}\`?` : `The pragmas are ${names.map(code).join(', ')}.`,
    meant ? replacing(`Change it to ${meant}`, span, meant) : undefined,
  );
}

function contradictoryPragmas(text: string, later: Written, earlier: string, pragmas: readonly Pragma[]): Diagnostic {
  const keeping = (kept: string, dropped: string): Fix => {
    const rivals = [dropped, ...(pragmas.find(({ name }) => name === kept)?.excludes ?? [])];
    const wanted = pragmasOf(text).filter((setting) => !rivals.includes(nameOfSetting(setting)));
    return { ...settingPragmas(text, wanted), title: `Keep ${kept}` };
  };
  return error(
    'contradictory-pragmas',
    later.span,
    `\`${later.text}\` contradicts \`${earlier}\`, so a file can have only one of the two.`,
    undefined,
    keeping(earlier, later.text),
    keeping(later.text, earlier),
  );
}

export const addingPragma = (text: string, name: string): Fix => ({
  ...settingPragmas(text, [...pragmasOf(text), name]),
  title: `Add #pragma ${name}`,
});

/**
 * Makes a language's message for a variant's syntax in a file that has not turned it on. `what` begins the sentence.
 * A caller that knows how the language does the same job says so in place of the `hint`.
 */
export const needsPragmaIn =
  <Name extends string>(language: string, hint?: string) =>
  (text: string, span: Span, what: string, name: Name, ...others: (Fix | undefined)[]): Diagnostic =>
    error(
      'needs-pragma',
      span,
      `${what} is not part of ${language}: it needs \`#pragma ${name}\`.`,
      hint,
      addingPragma(text, name),
      ...others,
    );
