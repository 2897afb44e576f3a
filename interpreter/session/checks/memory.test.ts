import { expect, it } from 'vitest';
import { newCheck, runCheck } from '../../index';
import { projectOf } from '../../testing';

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

it('lets no handler go on, and gives the next check a whole allowance', async () => {
  const stubborn = `${WIDE}try { while { true } do { wide } } catch { _ -> print 1 } finally { print 2 }`;
  expect(await check(stubborn)).toMatchObject({ stopped: 'memory', actual: '' });
  expect((await check(`${WIDE}repeat 1000000 times { wide }`)).passed).toBe(true);
});
