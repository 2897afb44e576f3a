import { expect, it } from 'vitest';
import { newJournal } from '../../interpreter';
import { PROMPT_WRITES, Reporter } from './reporter';

function reporting(sendingMs = 0) {
  const sent = [];
  const journal = newJournal(1);
  const clock = { time: 0 };
  const reporter = new Reporter(
    journal,
    (progress) => {
      sent.push(progress);
      clock.time += sendingMs;
    },
    () => (clock.time += 0.001),
  );
  const text = () => sent.flatMap(({ chunks }) => chunks.map((chunk) => chunk.text)).join('');
  const write = (times) => Array.from({ length: times }, () => reporter.write('x', 'output'));
  return { reporter, journal, clock, sent, text, write };
}

it('sends ordinary output at once', () => {
  const { write, text } = reporting();
  write(PROMPT_WRITES);
  expect(text()).toHaveLength(PROMPT_WRITES);
});

it('batches a flood, says so, and never holds more than a replay would send at once', () => {
  const { reporter, write, text, sent } = reporting();
  write(100_000);
  expect(sent.length).toBeLessThan(PROMPT_WRITES * 1.2);
  expect(sent.at(-1).batching).toBe(true);
  expect(100_000 - text().length).toBeLessThan(PROMPT_WRITES);
  reporter.flush();
  expect(text()).toHaveLength(100_000);
});

it('batches a flood on a computer where each message is slow to send', () => {
  const { write, sent } = reporting(2);
  write(100_000);
  expect(sent.length).toBeLessThan(PROMPT_WRITES * 1.2);
});

it('is prompt again once the flood is over', () => {
  const { write, text, clock } = reporting();
  write(10_000);
  clock.time += 1000;
  write(3);
  expect(text()).toHaveLength(10_003);
});

it('sends only the part of the clock that may have changed', () => {
  const { reporter, journal, sent } = reporting();
  journal.clock.push(100, 1, 101, 1);
  reporter.flush();
  journal.clock[3] = 5;
  journal.clock.push(102, 1);
  reporter.flush();
  expect(sent.at(-1).clock).toEqual({ from: 2, entries: [101, 5, 102, 1] });
});
