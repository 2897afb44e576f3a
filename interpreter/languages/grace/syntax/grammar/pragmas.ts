// The `#pragma` lines at the top of a file.
import { turnOnPragma } from '../../../../parsing/pragmas';
import { argumentOfSetting, nameOfSetting } from '../../../../source/pragmas';
import { isGrouping } from '../../../../source/precedence-table';
import type { Span } from '../../../../source/span';
import { pragmaNamed, pragmas } from '../../pragmas';
import type * as ast from '../ast';
import { lex } from '../lexer';
import { badTable, type TableProblem } from '../messages/operator-table';
import { pragmaWithoutName } from '../messages/statements';
import { needsPragma } from '../messages/variants';
import { ARGUMENTS, type Level, type Table } from '../precedence';
import type { Cursor } from './cursor';

/** The place of a pragma that is on although the text has no line for it. */
const NOWHERE: Span = { from: 0, to: 0 };

// Pragma ::= "#pragma" name Table?
export function pragmaLines(cursor: Cursor): { written: ast.Name[]; settings: string[] } {
  const written = cursor.token.trivia.flatMap(({ style, from, to }) => {
    if (style !== 'pragma') return [];
    const line = cursor.text.slice(from, to).split('//', 1)[0].trimEnd();
    const [, before, text, name, argument] = /^(#pragma +)(([^\s/]+)( .*)?)$/.exec(line) ?? [];
    const isComplete = text && (!argument || pragmaNamed(name)?.table !== undefined);
    if (isComplete) return { text, span: { from: from + before.length, to: from + line.length } };
    cursor.diagnostics.push(pragmaWithoutName({ from, to }));
    return [];
  });
  const imposed = cursor.imposedPragmas.filter((text) => pragmaNamed(nameOfSetting(text)));
  const settings = [...imposed.map((text) => ({ text, span: NOWHERE })), ...written];
  for (const { text, span } of settings) {
    const name = nameOfSetting(text);
    turnOn(cursor, { text: name, span: partOf(span, 0, name) });
  }
  cursor.isGrace2016 = cursor.rules.has('grace2016');
  const [first, ...others] = settings.filter(({ text }) => nameOfSetting(text) === 'operators');
  if (first) cursor.table = table(cursor, first);
  const wordsOf = ({ text }: ast.Name): string => text.replace(/\s+/g, ' ');
  const rival = others.find((other) => wordsOf(other) !== wordsOf(first));
  if (rival) cursor.diagnostics.push(badTable('second-table', rival));
  return { written, settings: [...cursor.rules].map((name) => (name === 'operators' ? first.text : name)) };
}

const partOf = (span: Span, offset: number, { length }: string): Span =>
  span === NOWHERE ? span : { from: span.from + offset, to: span.from + offset + length };

function turnOn(cursor: Cursor, name: ast.Name): void {
  const problem = turnOnPragma(cursor.text, name, pragmas, cursor.rules);
  if (problem) cursor.diagnostics.push(problem);
}

// Table ::= Level (";" Level)*
// Level ::= ("left" | "right" | "none") (operator | "arguments")*
function table(cursor: Cursor, setting: ast.Name): Table {
  const levels = new Map<string, Level>();
  const argument = argumentOfSetting(setting.text);
  const start = setting.text.length - argument.length;
  const refuse = (problem: TableProblem, word: ast.Name): void => void cursor.diagnostics.push(badTable(problem, word));
  if (!/[^\s;]/.test(argument)) refuse('empty', setting);
  let rank = 0;
  let level: Level | undefined;
  for (const { 0: text, index } of argument.matchAll(/;|[^\s;]+/g)) {
    const word = { text, span: partOf(setting.span, start + index, text) };
    if (text === ';') level = undefined;
    else if (!level) {
      if (!isGrouping(text)) refuse('no-grouping', word);
      level = { rank: ++rank, grouping: isGrouping(text) ? text : 'left' };
    } else {
      const operator = text === ARGUMENTS ? text : operatorSpelt(text);
      if (operator === undefined) refuse(isGrouping(text) ? 'no-semicolon' : 'not-an-operator', word);
      else if (levels.has(operator)) refuse('listed-twice', word);
      else if (operator === ARGUMENTS && !cursor.rules.has('juxtaposition'))
        cursor.diagnostics.push(needsPragma(cursor.text, word.span, 'A level for `arguments`', 'juxtaposition'));
      else levels.set(operator, level);
    }
  }
  return levels;
}

/** Its Unicode spelling, if the word is one operator. */
function operatorSpelt(word: string): string | undefined {
  const [, { kind, text, from, to }] = lex(`a ${word} b`).tokens;
  return kind === 'operator' && to - from === word.length ? text : undefined;
}
