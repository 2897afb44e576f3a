// Recovers a hand-in or a program from a mail, or from the text box of a course site.
import { percentDecode } from '../../../interpreter/project/link';
import { decodeText } from '../../../interpreter/source/decode';
import { isHtml, preformattedIn, textOfHtml } from './html';

/** The headers of one part of a saved mail, from its encoding on, and then its body. */
const BASE_64_PART = /^(Content-Transfer-Encoding: *base64\n(?:.+\n){0,20}\n)((?:[A-Za-z\d+/=]+(?:\n|$))+)/gim;

function withoutBase64(mail: string): string {
  return mail.replace(BASE_64_PART, (part, headers: string, body: string) => {
    try {
      const decoded = decodeText(Uint8Array.from(atob(body), (character) => character.charCodeAt(0)));
      return 'text' in decoded ? `${headers}${decoded.text}\n` : part;
    } catch {
      return part;
    }
  });
}

/** Decodes the body and the text attachments of a saved mail. Any other text is returned as it is. */
export const withoutMailEncodings = (text: string): string => withoutBase64(withoutQuotedPrintable(text));

/** Quoted-printable breaks long lines with `=`, and escapes other characters as in `=C2=A0`. */
function withoutQuotedPrintable(text: string): string {
  if (!/^Content-Transfer-Encoding: *quoted-printable/im.test(text)) return text;
  const decode = (part: string): string =>
    part.replaceAll('=\n', '').replace(/(=[\dA-F]{2})+/g, (run) => percentDecode(run.replaceAll('=', '%')));
  const parts = text.split(/^(?=Content-Transfer-Encoding:)/im);
  return parts.map((part) => (/^Content-Transfer-Encoding: *base64/i.test(part) ? part : decode(part))).join('');
}

export interface PastedHandIn {
  readonly text: string;
  /** The line of its heading in the text around it. */
  readonly line: number;
}

const HEADING = /grace-playground hand-in, version \d+\s*$/;

/** The hand-ins in a text, without the greeting before them, the signature after them, or the marks that quote them. */
export function handInsPastedIn(text: string): PastedHandIn[] {
  const lines = text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .split('\n');
  const starts = lines.flatMap((line, at) => (HEADING.test(line) ? [at] : []));
  return starts.map((start, position) => {
    const [quoting] = /^[\s>|]*/.exec(lines[start]) ?? [''];
    const unquoted = (line: string): string => {
      const marks = [quoting, quoting.trimEnd()].find((each) => line.startsWith(each)) ?? '';
      return line.slice(marks.length);
    };
    const body = lines.slice(start + 1, starts[position + 1]).map(unquoted);
    const end = body.findIndex((line) => line.trimEnd() === '[end]');
    const heading = lines[start].slice(lines[start].search(HEADING));
    return { text: [heading, ...(end < 0 ? body : body.slice(0, end + 1))].join('\n'), line: start + 1 };
  });
}

export interface PastedCode {
  readonly code: string;
  /** The lines before and after it that were taken for a message. */
  readonly leftOut: readonly string[];
}

// A submission is parsed only under the limits of a check, so these go by the look of a line.
const DECLARATION =
  /^\s*(?:(?:method|class|trait|def|var|FUNC|PROC|CLASS) +[^\s(:={]+ *(?:[(:={]|$)|(?:import|dialect|IMPORT) +")/;
const STATEMENT = /^\s*(?:print(?:ln)? *["'(\d]|[\w.]+\(.*\);?\s*$|(?:\w+ )?[\w.]+ +:?= )|[{}]\s*$/;
const isCode = (line: string): boolean => DECLARATION.test(line) || STATEMENT.test(line.slice(0, 500));

function isMessage(line: string): boolean {
  if (isCode(line) || /^\s*(\/\/|#|print)/.test(line)) return false;
  const startsAsSentence = /^(\p{Lu}\p{Ll}*([\s,!:'’]|\.?$)|\p{Lo}|https?:|-- ?$|(thanks|hi|hello|cheers)\b)/u.test(
    line,
  );
  const isPlainWords = /^\p{L}+(,? [\p{L}'’]+){2,}[.,:!?]?\s*$/u.test(line);
  return startsAsSentence || isPlainWords;
}

const nonBlank = (lines: readonly string[]): string[] => lines.map((line) => line.trim()).filter(Boolean);

/** The program in a text box: the parts set as code if there are any, and otherwise all but a message around it. */
export function codePastedIn(written: string): PastedCode | undefined {
  const text = isHtml(written) ? textOfHtml(written) : written.replaceAll('\u00a0', ' ');
  const fenced = text.split(/^ *```.*\n?/m).filter((_, at) => at % 2 === 1);
  const blocks = fenced.length > 0 ? fenced : preformattedIn(written);
  const hasCode = (block: string): boolean => block.split('\n').some(isCode);
  // Some editors make a block of each line. Otherwise a block with no code in it is the program's output.
  const isLineByLine = blocks.every((block) => !block.trim().includes('\n'));
  const codeBlocks = blocks.some(hasCode) ? blocks.filter((block) => isLineByLine || hasCode(block)) : [];
  if (codeBlocks.length > 0) {
    const code = codeBlocks.join('\n');
    const kept = new Set(nonBlank(code.split('\n')));
    const leftOut = nonBlank(text.split('\n')).filter((line) => !kept.has(line) && !line.startsWith('```'));
    return { code: `${code.trimEnd()}\n`, leftOut };
  }
  if (!hasCode(text)) return undefined;
  const lines = text.split('\n');
  const belongs = (line: string): boolean => line.trim() !== '' && !isMessage(line);
  const start = lines.findIndex(belongs);
  const end = lines.findLastIndex(belongs) + 1;
  const code = `${lines.slice(start, end).join('\n').trimStart()}\n`;
  return { code, leftOut: nonBlank([...lines.slice(0, start), ...lines.slice(end)]) };
}
