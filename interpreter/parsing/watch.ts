import type { SyntaxNode } from '../analysis/syntax';
import { statementAt } from '../analysis/tree';
import { between, encloses, type Span } from '../source/span';
import { Recorder, type Progress } from './recorder';
import type { ParserSteps } from './steps';

/** Is told where statements begin and end, and returns the recorder that is in force from there on. */
export interface Watch {
  begin(parser: Progress): Recorder | undefined;
  end(parser: Progress, start: number): Recorder | undefined;
}

/**
 * The steps of the statement that the tree pane draws for this offset. `parse` must hand the watch to its cursor.
 * It is called twice: only the finished tree tells which statement is meant.
 */
export function watchParser(offset: number, parse: (watch: Watch) => SyntaxNode): ParserSteps | undefined {
  const extents: { readonly start: number; readonly span: Span }[] = [];
  const tree = parse({
    begin: () => undefined,
    end({ tokens, index }, start) {
      if (index > start) extents.push({ start, span: between(tokens[start], tokens[index - 1]) });
      return undefined;
    },
  });
  const statement = statementAt(tree, offset);
  // A statement ends before those around it do, so the first that fits is the innermost.
  const watched = statement && extents.find(({ span }) => encloses(span, statement.span));
  if (!watched) return undefined;

  let recorder: Recorder | undefined;
  let steps: ParserSteps | undefined;
  let depth = 0;
  parse({
    begin(parser) {
      if (!steps && parser.index === watched.start) recorder ??= new Recorder(parser, statement);
      if (recorder) depth++;
      return recorder;
    },
    end() {
      if (recorder && --depth === 0) {
        steps = recorder.finish();
        recorder = undefined;
      }
      return recorder;
    },
  });
  return steps;
}
