// A browser lays out a line as prose: it reverses right-to-left words together with the digits and symbols beside them,
// so `def גובה = 5` would be drawn with the 5 before the name. Code avoids that by isolating each such token.
import type { Span } from '../../interpreter';

/** The blocks that Unicode keeps for right-to-left scripts, and the controls that change direction. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u200f\u202b\u202e\u2067]/u;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

// Readings, values and messages are fragments that no lexer has seen. These shapes hold in all of the languages.
const STRING = /"(?:\\.|[^"\\\n])*"?/u;
const COMMENT = /(?:\/\/|# ).*/u;
const WORD = /(?:[\p{L}\p{M}\p{N}_]|\u200c|\u200d)+|\S/u;
const TOKEN = new RegExp([STRING, COMMENT, WORD].map(({ source }) => source).join('|'), 'gu');
const INTERPOLATION = /(\{[^{}]*\}|\\\([^()]*\))/;

/** The tokens that need isolating. A string or a comment is one, so that a phrase in it reads in its own direction. */
export function rightToLeftSpans(code: string, offset = 0): Span[] {
  if (!hasRightToLeft(code)) return [];
  return [...code.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const parts = token.startsWith('"') ? token.split(INTERPOLATION) : [token];
    let to = offset + index;
    return parts.flatMap((part, position) => {
      const from = to;
      to += part.length;
      const isInterpolation = position % 2 === 1;
      if (isInterpolation) return rightToLeftSpans(part, from);
      return hasRightToLeft(part) ? [{ from, to }] : [];
    });
  });
}

/** Cuts a stretch of the code into pieces, and passes those that need isolating through `isolate`. */
export function isolateTokens<Isolated>(
  code: string,
  isolate: (token: string, offset: number) => Isolated,
  stretch: Span = { from: 0, to: code.length },
): (string | Isolated)[] {
  const pieces: (string | Isolated)[] = [];
  let reached = stretch.from;
  for (const span of rightToLeftSpans(code)) {
    const from = Math.max(span.from, stretch.from);
    const to = Math.min(span.to, stretch.to);
    if (from >= to) continue;
    pieces.push(code.slice(reached, from), isolate(code.slice(from, to), from));
    reached = to;
  }
  return [...pieces, code.slice(reached, stretch.to)];
}

const LEFT_TO_RIGHT_MARK = '\u200e';

/** For SVG and tooltips, which take no markup. Text that can be copied uses `Code`, which adds no characters. */
export const withDirectionMarks = (code: string, stretch?: Span): string =>
  isolateTokens(code, (token) => token + LEFT_TO_RIGHT_MARK, stretch).join('');
