import { expect, it } from 'vitest';
import { newCheck, runCheck } from '..';
import { projectOf } from '../../interpreter/testing';

const check = (text: string, file = 'main.grace') =>
  runCheck(
    newCheck('output', () => ''),
    { project: projectOf(text, file), answers: {} },
  );

// With its header, one of these counts for 256 bytes.
const WIDE = `class wide { ${Array.from({ length: 30 }, (_, at) => `def f${at} = 0`).join('; ')} }\n`;

it.each([
  ['objects', `${WIDE}repeat 1100000 times { wide }`],
  ['long entries', 'def long = "x" * 9000000\ndef all = dictionary.empty\nfor (1..40) do { n -> all.at(n) put(long) }'],
])('stops a program that makes too many %s', async (_, text) => expect((await check(text)).stopped).toBe('memory'));

const zimbu = (body: string) => `FUNC Main() int\n${body}\nRETURN 0\n}\n`;

it.each([
  ['main.mother', 'def wide = "x" * 9000000\ndef all = []\nfor (n in 1..40) all << wide'],
  ['main.zu', zimbu('FOR n IN 1 TO 40\nlist<int> row = NEW(1_000_000, 0)\n}')],
  [
    'main.zu',
    zimbu(
      'string s = "x"\nFOR n IN 1 TO 23\ns ..= s\n}\ndict<int, string> all = NEW()\nFOR n IN 1 TO 40\nall[n] = s\n}',
    ),
  ],
])('counts the collections of %s', async (file, text) => expect((await check(text, file)).stopped).toBe('memory'));

it('lets no handler go on, and gives the next check a whole budget', async () => {
  const stubborn = `${WIDE}try { while { true } do { wide } } catch { _ -> print 1 } finally { print 2 }`;
  expect(await check(stubborn)).toMatchObject({ stopped: 'memory', actual: '' });
  expect((await check(`${WIDE}repeat 1000000 times { wide }`)).passed).toBe(true);
});
