import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isError, parse, whyNotGrouped } from '../index';

/** The selection is between `«` and `»`. */
async function ask(language, marked) {
  const text = marked.replace(/[«»]/g, '');
  const answer = await whyNotGrouped(language, text, { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 });
  return answer && { reason: answer.reason, fixed: answer.offer?.text };
}

const JUXTAPOSITION = '#pragma juxtaposition\n';

it.each([
  ['grace', '«1 + 2» * 3', '`*` binds tighter than `+`, so `2 * 3` is grouped first.', '(1 + 2) * 3'],
  ['grace', 'a - «b - c»', '`-` groups to the left, so `a - b` is grouped first.', 'a - (b - c)'],
  ['grace', 'a - «b + c * d»', '`-` and `+` are on one level, which groups to the left', 'a - (b + c * d)'],
  ['grace', 'print "a«b" ++ re»st', 'it alone is the argument', 'print ("ab" ++ rest)'],
  ['grace', '-«a + b»', 'The prefix `-` binds tighter than `+`', '-(a + b)'],
  ['grace', '«a + b».size', 'A dot binds tighter', '(a + b).size'],
  ['grace', '«a < b» && c', undefined, undefined],
  ['grace', 'a < «b && c»', 'have no order between them', 'a < (b && c)'],
  ['grace', '(a + «b) * c»', 'Parentheses come first, so `(a + b)` stays together.', undefined],
  ['grace', 'a «- b»', 'needs both', undefined],
  ['grace', '«xs.at 1» put 2', 'these 2 parts name one method', undefined],
  ['grace', `${JUXTAPOSITION}1 + «2 * 3»`, 'are on one level', `${JUXTAPOSITION}1 + (2 * 3)`],
  ['grace', `${JUXTAPOSITION}«f a» + b`, 'Juxtaposition binds looser', `${JUXTAPOSITION}(f a) + b`],
  [
    'grace',
    '#pragma operators right - +\n«a - b» + c',
    'groups to the right',
    '#pragma operators right - +\n(a - b) + c',
  ],
  ['grace', `${JUXTAPOSITION}«abs a» < sqrt b`, '`a < sqrt` is grouped first', `${JUXTAPOSITION}(abs a) < (sqrt b)`],
  ['mother', 'x = «a ** b» ** c', '`**` groups to the right', 'x = (a ** b) ** c'],
  ['mother', 'x = «-a» ** b', '`**` binds tighter than the prefix `-`', 'x = (-a) ** b'],
  ['mother', 'x = a * «b + f()»', '`*` binds tighter than `+`', 'x = a * (b + f())'],
  ['zimbu', 'x = a & «b == c»', '`&` binds tighter than `==`', 'x = a & (b == c)'],
  ['zimbu', '#pragma dottedShared\nint «Boat.inside»', undefined, undefined],
  ['zimbu', 'x = !«a && b»', '`!a` is grouped first', 'x = !(a && b)'],
  ['zimbu', 'x = «(a + b) - c» * d', '`*` binds tighter than `-`', 'x = ((a + b) - c) * d'],
])('in %s, explains %j', async (language, marked, reason, fixed) =>
  expect(await ask(language, marked)).toEqual(reason && { reason: expect.stringContaining(reason), fixed }),
);

it.each([
  '1 + «2 * 3»',
  '«(1 + 2)» * 3',
  '«(1 + 2» ) * 3',
  '1 «+» 2',
  '«def x» = 1',
  'a + «b\nc» + d',
  'f { «a\n  b» }',
  '// «a + b» * c',
])('says nothing about %j', async (marked) => expect(await ask('grace', marked)).toBeUndefined());

describe.each([
  ['grace', '', '+ - * /', '-'],
  ['grace', JUXTAPOSITION, '+ * < ++', '-'],
  ['grace', '#pragma operators right ^; left + -; right * ++; left <\n', '^ + - * ++ <', '!'],
  ['mother', '', '** * - + << < == & && || ?:', '-'],
  ['zimbu', '', '* - + << & .. == && ||', '!'],
])('in %s %j', (language, rules, operators, prefix) => {
  const operand = fc.constantFrom('a', 'b', '7', `${prefix}c`, 'd.size', '(a - b)', 'f(a)');
  const links = fc.array(fc.tuple(fc.constantFrom(...operators.split(' ')), operand), { minLength: 2, maxLength: 5 });
  const start = `${rules}${language === 'grace' ? 'def ' : ''}x = `;

  it('offers parentheses for every run of operands that is not a node, and they make it one', async () => {
    let offers = 0;
    const property = fc.asyncProperty(operand, links, fc.nat(), fc.nat(), async (head, rest, at, length) => {
      const pieces = [head, ...rest.flat()];
      const first = 2 * (at % rest.length);
      const last = first + 2 * (1 + (length % (rest.length - first / 2)));
      const stretch = pieces.slice(first, last + 1).join(' ');
      const from = start.length + [...pieces.slice(0, first), ''].join(' ').length;
      const text = start + pieces.join(' ');
      const hasNodeAt = ({ nodes }, offset) =>
        nodes.some(({ span }) => span.from === offset && span.to === offset + stretch.length);
      const before = await parse(language, text);
      fc.pre(!before.diagnostics.some(isError));
      const answer = await whyNotGrouped(language, text, { from, to: from + stretch.length });
      if (hasNodeAt(before, from)) return void expect(answer).toBeUndefined();
      const fixed = answer.offer.text;
      const after = await parse(language, fixed);
      expect(fixed).toBe(`${text.slice(0, from)}(${stretch})${text.slice(from + stretch.length)}`);
      expect(after.diagnostics.filter(isError)).toEqual([]);
      expect(hasNodeAt(after, from + 1)).toBe(true);
      offers++;
    });
    await fc.assert(property, { seed: 17, numRuns: 80 });
    expect(offers).toBeGreaterThan(10);
  });
});
