// A file carries its own rules, in `#pragma` lines at its top.
import type { Edit, Fix } from './diagnostic';
import type { Span } from './span';

/** A rule of a language that a `#pragma` line turns on. */
export interface Pragma {
  /** The word after `#pragma`. */
  readonly name: string;
  /** The question of design that it answers. The menus put those that answer the same one together. */
  readonly question: string;
  /** What it does, in one sentence. */
  readonly effect: string;
  /** Those that cannot be on together with it. */
  readonly excludes?: readonly string[];
  /** For one that is followed by a table of precedence: the table that a menu starts it with. */
  readonly table?: string;
  /** Whether it stands for an older version of the language, which a whole project may be written in. */
  readonly isOlderVersion?: boolean;
}

/** Each question with the pragmas that answer it, in the order of their first mention. */
export function byQuestion(pragmas: readonly Pragma[]): [question: string, answers: Pragma[]][] {
  const questions = [...new Set(pragmas.map(({ question }) => question))];
  return questions.map((question) => [question, pragmas.filter((pragma) => pragma.question === question)]);
}

// A setting is all that follows `#pragma`: a name, and then its argument if it has one.

export const nameOfSetting = (setting: string): string => setting.split(' ', 1)[0];

export const argumentOfSetting = (setting: string): string => setting.slice(nameOfSetting(setting).length + 1);

export const settingOf = (name: string, argument = ''): string => `${name} ${argument}`.trim();

/** The settings with one pragma turned off, or else turned on in place of its rivals. */
export function withPragma(settings: readonly string[], pragma: Pragma, isOn: boolean): string[] {
  const { name, table, excludes = [] } = pragma;
  const dropped = isOn ? [name, ...excludes] : [name];
  const others = settings.filter((setting) => !dropped.includes(nameOfSetting(setting)));
  return isOn ? [...others, settingOf(name, table)] : others;
}

export const withArgument = (settings: readonly string[], name: string, argument: string): string[] =>
  settings.map((setting) => (nameOfSetting(setting) === name ? settingOf(name, argument) : setting));

/** Its span includes the line's ending. */
interface PragmaLine extends Span {
  readonly setting: string;
  /** Where the setting is written. */
  readonly written: Span;
}

/** Comments and blank lines may stand among them. */
function pragmaLines(text: string): PragmaLine[] {
  const line = /(?:([ \t]*#pragma[ \t]+)(\w[^\r\n]*)|[ \t]*(?:#[^\r\n]*|\/\/[^\r\n]*)?)(?:\r\n?|\n|$)/y;
  const found: PragmaLine[] = [];
  for (let match = line.exec(text); match?.[0]; match = line.exec(text)) {
    if (!match[2]) continue;
    const setting = match[2].split('//', 1)[0].trimEnd();
    const from = match.index + match[1].length;
    const written = { from, to: from + setting.length };
    found.push({ setting: setting.replace(/\s+/g, ' '), written, from: match.index, to: line.lastIndex });
  }
  return found;
}

/** The settings of a text's `#pragma` lines. */
export const pragmasOf = (text: string): string[] => pragmaLines(text).map(({ setting }) => setting);

/** Adds, removes and rewrites lines until the text has exactly these settings, and leaves the others as they are. */
export function settingPragmas(text: string, wanted: readonly string[]): Fix {
  const lines = pragmaLines(text);
  const added = new Set(wanted.filter((setting) => !lines.some((line) => line.setting === setting)));
  const edits: Edit[] = [];
  for (const { setting, written, from, to } of lines.filter((line) => !wanted.includes(line.setting))) {
    const successor = [...added].find((other) => nameOfSetting(other) === nameOfSetting(setting));
    if (successor) added.delete(successor);
    edits.push(successor ? { ...written, insert: successor } : { from, to, insert: '' });
  }
  const start = text.startsWith('#!') ? text.indexOf('\n') + 1 : 0;
  const insertion = { from: start, to: start, insert: [...added].map((setting) => `#pragma ${setting}\n`).join('') };
  return { title: 'Change the rules', edits: added.size > 0 ? [insertion, ...edits] : edits };
}
