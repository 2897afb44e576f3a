import { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { breakpointLines } from './breakpoints';

/** The lines marked after an edit to a text whose second line had the mark. */
function markedAfter(changes) {
  const before = EditorState.create({ doc: 'one\n  two\nthree', extensions: breakpointLines.init(() => [4]) });
  const { state } = before.update({ changes });
  return state.field(breakpointLines).map((start) => state.doc.lineAt(start).text);
}

it('follows its line down', () => expect(markedAfter({ from: 4, insert: 'new\n' })).toEqual(['  two']));
it('stays while its first word is retyped', () =>
  expect(markedAfter({ from: 6, to: 9, insert: '2' })).toEqual(['  2']));
it('goes with its line', () => expect(markedAfter({ from: 4, to: 10 })).toEqual([]));
it('goes when all is replaced', () => expect(markedAfter({ from: 0, to: 15, insert: 'x' })).toEqual([]));
