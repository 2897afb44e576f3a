import { expect, it } from 'vitest';
import { applyFix, compile } from '../../../index';
import { projectOf } from '../../../testing';

const DECLARATIONS = `
def xs = list [1, 2]
var going := true
going := false
method greet(name) { print "hello {name}" }
method isEven(n) { if (n == 0) then { true } else { isEven(n - 1).not } }
class account {
    var balance := 0
    method deposit(amount) { balance := balance + amount }
}
`;

/** The one line of code as each of its warnings would mend it. */
async function mended(code, heading = '') {
  const text = `${heading}${DECLARATIONS}${code}`;
  const { diagnostics } = await compile(projectOf(text));
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(['warning needs-block']);
  const [fix] = diagnostics[0].fixes;
  if (!fix) return undefined;
  expect((await compile(projectOf(applyFix(text, fix)))).diagnostics).toEqual([]);
  return applyFix(text, fix).split('\n').at(-1);
}

it.each([
  ['if (going) then { } else (greet "Ada")', 'if (going) then { } else { greet "Ada" }'],
  ['if (going) then { } elseif { true } then(xs.add 3)', 'if (going) then { } elseif { true } then { xs.add 3 }'],
  ['if (going) then (account.deposit 5)', 'if (going) then { account.deposit 5 }'],
  ['if (going) then (Exception.raise "no")', 'if (going) then { Exception.raise "no" }'],
  ['while (going) do { }', 'while { going } do { }'],
  ['while (xs.isEmpty) do { }', 'while { xs.isEmpty } do { }'],
  ['while { going } do (print 1)', 'while { going } do { print 1 }'],
  ['do (print 1) while { going }', 'do { print 1 } while { going }'],
  ['do { } while (isEven 3)', 'do { } while { isEven 3 }'],
  ['for (xs) do (print 1)', 'for (xs) do { _ -> print 1 }'],
  ['for (xs) and (xs) do (print 1)', undefined],
  ['repeat 3 times (print 1)', 'repeat 3 times { print 1 }'],
  ['try (print 1) catch { e -> }', 'try { print 1 } catch { e -> }'],
  ['try { } catch (print 1)', 'try { } catch { _ -> print 1 }'],
  ['try { } finally (print 1)', 'try { } finally { print 1 }'],
  ['match (1) case (print 1)', undefined],
  ['match (1) case { 1 -> } else (print 1)', 'match (1) case { 1 -> } else { print 1 }'],
  ['valueOf (print 1)', 'valueOf { print 1 }'],
  ['going.ifTrue (print 1)', 'going.ifTrue { print 1 }'],
  ['going.ifTrue { } ifFalse (print 1)', 'going.ifTrue { } ifFalse { print 1 }'],
  ['xs.at 5 ifAbsent 0', 'xs.at 5 ifAbsent { 0 }'],
  ['xs.do (print 1)', 'xs.do { _ -> print 1 }'],
  ['xs.filter (going)', undefined],
  ['method m(flag: Boolean) { while (flag) do { } }', 'method m(flag: Boolean) { while { flag } do { } }'],
])('warns of %s', async (code, fixed) => expect(await mended(code)).toBe(fixed));

it.each([
  ['dialect "logo"', 'repeat 4 times (forward 10)', 'repeat 4 times { forward 10 }'],
  ['dialect "minitest"', 'assert (xs.size) shouldRaise (TypeError)', 'assert { xs.size } shouldRaise (TypeError)'],
  ['import "animation" as a', 'a.while (going) pausing 1 do { }', 'a.while { going } pausing 1 do { }'],
])('warns after %s', async (heading, code, fixed) => expect(await mended(code, heading)).toBe(fixed));
