import { expect, it } from 'vitest';
import { applyFix } from '../../../index';
import { attempt, projectOf } from '../../../testing';

async function repairsOf(text) {
  const { diagnostics } = await attempt(projectOf(text, 'main.grace'), 'fast');
  expect(diagnostics).toMatchObject([{ code: 'foreign-name', hint: expect.stringContaining('`print(value)`') }]);
  return (diagnostics[0].fixes ?? []).map((fix) => applyFix(text, fix));
}

it.each([
  ['System.out.println(1 + 2);', 'print(1 + 2);'],
  ['System.out.print("a")', 'print("a")'],
  ['method m(x) { console.log(x) }', 'method m(x) { print(x) }'],
  ['console.log "a"', 'print "a"'],
])('repairs %s', async (text, repaired) => expect(await repairsOf(text)).toEqual([repaired]));

it.each(['console.log(1, 2)', 'System.out.println', 'System.out.printf("%d", 1)', 'System.exit(0)'])(
  'only gives advice on %s',
  async (text) => expect(await repairsOf(text)).toEqual([]),
);
