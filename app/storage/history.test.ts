import { expect, it } from 'vitest';
import { cutsMuch, decodeHistory, encodeHistory, MAX_HISTORY_LENGTH, MAX_VERSIONS, withVersion } from './history';
import history1 from './samples/history-1.json';
import history2 from './samples/history-2.json';

const projectOf = (text) => ({ language: 'grace', files: [{ name: 'main.grace', text }], main: 'main.grace' });
const historyOf = (texts) =>
  texts.reduce((all, text, minute) => withVersion(all, { savedAt: minute * 60_000, project: projectOf(text) }), []);
const textsOf = (versions) => versions.map(({ project }) => project.files[0].text);

it('opens the frozen sample of version 1', () =>
  expect(decodeHistory(history1)).toEqual([{ savedAt: 1790000000000, project: projectOf('print 1') }]));

it('opens the frozen sample of version 2', () =>
  expect(decodeHistory(history2)).toMatchObject([{ project: projectOf('print "hello"'), answers: {} }]));

it('reads back what it writes', () =>
  expect(textsOf(decodeHistory(encodeHistory(historyOf(['a', 'b']))))).toEqual(['b', 'a']));

it('keeps no blank and no repeat', () => expect(textsOf(historyOf(['a', '', 'b', 'a']))).toEqual(['a', 'b']));

it('keeps the first, the last few, and a spread between them', () => {
  const kept = textsOf(historyOf(Array.from({ length: 1000 }, (_, n) => `${n}`))).map(Number);
  expect(kept).toHaveLength(MAX_VERSIONS);
  expect([...kept.slice(0, 3), kept.at(-1)]).toEqual([999, 998, 997, 0]);
  expect(kept.filter((n) => n > 100 && n < 900).length).toBeGreaterThan(3);
});

it('keeps fewer of a large project, but always the last', () => {
  const sized = (length) => historyOf(['a', 'b', 'c'].map((letter) => letter.repeat(length)));
  expect(sized(MAX_HISTORY_LENGTH / 2)).toHaveLength(2);
  expect(textsOf(sized(MAX_HISTORY_LENGTH + 1)).map((text) => text[0])).toEqual(['c']);
});

it('tells a large cut from typing', () => {
  const text = 'print "one of many lines"\n'.repeat(20);
  const cuts = (after, before = text) => cutsMuch(projectOf(before), projectOf(after));
  expect([`${text}x`, text.slice(1), text + text].map((after) => cuts(after))).toEqual([false, false, false]);
  expect(['', text.slice(60), text.toUpperCase()].map((after) => cuts(after))).toEqual([true, true, true]);
  expect(cuts('x', 'print 1')).toBe(true);
});
