// Runs what a dialect's `thisDialect` object asks for, before and after each module that is written in the dialect.
import { respondsTo, sender } from '../../../../engine/calls';
import { withoutBackticks } from '../../../../engine/messages';
import { nativeObject } from '../../../../engine/natives';
import { Thrown } from '../../../../engine/signals';
import type { Instance, Task, Value } from '../../../../engine/values';
import { isError } from '../../../../source/diagnostic';
import { LineMap } from '../../../../source/span';
import { SourceRange, TreeNode } from '../../dialects/checker-tree';
import { dialectChecks } from '../../dialects/checks';
import { expectString, wrongArgument } from '../../runtime/arguments';
import { ExceptionPacket, kinds } from '../../runtime/exceptions';
import { done } from '../../runtime/values';
import { parse } from '../../syntax/parser';

const DialectError = kinds.Exception.refine('DialectError');

/** A complaint that comes with a place is blamed on that place, and not on the checker that raised it. */
function relocated(error: unknown, file: string): unknown {
  if (!(error instanceof Thrown && error.value instanceof ExceptionPacket)) return error;
  const { kind, message, data, explanation = { code: 'dialect-rule', message } } = error.value;
  if (!(data instanceof SourceRange)) return error;
  const complaint = new Thrown(new ExceptionPacket(kind, message, data, explanation));
  const source = { file, lines: data.lines, library: false };
  // The module has not begun, so it has no names to show.
  const scope = { kind: 'module', name: file, entries: [] };
  complaint.trace.push({ source, span: data.span, routine: file, scope });
  return complaint;
}

function* begin(dialect: Value, file: string, text: string): Task {
  for (const checker of ['parseChecker(_)', 'astChecker(_)'].filter((each) => respondsTo(dialect, each))) {
    try {
      yield sender(checker)(dialect, new TreeNode(parse(text).tree, new LineMap(text)));
    } catch (error) {
      throw relocated(error, file);
    }
  }
  if (respondsTo(dialect, 'atStart(_)')) yield sender('atStart(_)')(dialect, file.replace(/\.grace$/i, ''));
  return done;
}

/** Lets a dialect that uses a library dialect's bundle make that dialect's checks too. */
function check(tree: Value, dialect: string): Value {
  if (!(tree instanceof TreeNode && tree.node.kind === 'module')) {
    wrongArgument(tree, 'parseChecker(_)', 'the tree of a module');
  }
  const breach = dialectChecks.get(dialect)?.(tree.node, tree.lines.text).find(isError);
  if (!breach) return done;
  const place = new SourceRange(breach.span, tree.lines);
  throw new Thrown(new ExceptionPacket(DialectError, withoutBackticks(breach.message), place, breach));
}

export const module: Instance = nativeObject('dialect support', {
  *'begin(_,_,_)'(_, dialect, file, text) {
    return yield* begin(dialect, expectString(file, 'begin(_,_,_)'), expectString(text, 'begin(_,_,_)'));
  },
  'end(_,_)': (_, dialect, moduleObject) =>
    respondsTo(dialect, 'atEnd(_)') ? sender('atEnd(_)')(dialect, moduleObject) : done,
  'check(_)against(_)': (_, tree, dialect) => check(tree, expectString(dialect, 'check(_)against(_)')),
});
