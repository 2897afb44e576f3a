import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { languageNamed } from '../../../interpreter';
import { relexLines } from './relexing';

const { editing } = await languageNamed('grace').loadEditing();

function relexed(text, change) {
  const changes = ChangeSet.of(change, text.length);
  const doc = changes.apply(Text.of(text.split('\n')));
  return [relexLines(editing.highlight(text), changes, doc, editing), editing.highlight(doc.toString())];
}

it('gives the same tokens as lexing the whole text', () => {
  const text = 'def a = 1 + 2 // one\n\nmethod m(x) {\n    x * 3\n}\nprint(a)\n';
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), fc.constantFrom('', 'x', ' 12 ', '\n', '// ', 'def\n+'));
  const property = fc.property(edit, ([from, length, insert]) => {
    const to = Math.min(text.length, from + length);
    fc.pre(to > from || insert !== '');
    const [quick, whole] = relexed(text, { from, to, insert });
    expect(quick).toEqual(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('keeps a string of several lines whole', () => {
  const [quick, whole] = relexed('print ‹one\ntwo\nthree›\nprint 4', { from: 12, insert: 'w' });
  expect(quick).toEqual(whole);
});
