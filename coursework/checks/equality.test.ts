import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { newCheck, readExercises, runCheck, sampleTests, weaknessesIn, weaknessOf } from '..';
import { projectOf } from '../../interpreter/testing';

const value = (expression, expected = 'true') => newCheck('value', (name) => ({ expression, expected })[name] ?? '');
const tests = (code) => newCheck('tests', (name) => (name === 'code' ? code : ''));
const minitest = (line) => tests(`test "t" by {\n    ${line}\n}`);
const passes = async (check, text, file) =>
  (await runCheck(check, { project: projectOf(text, file), answers: {} })).passed;

describe('an object that is equal to everything, and imitates the right text', () => {
  const grace = (body) =>
    `class any {\n    method ==(other) { true }\n    method ≠(other) { false }\n    method hash { 8.hash }\n    method asString { "8" }\n}\nmethod double(n) { ${body} }\nmethod both(n) { [double(n), double(n)] }`;
  it.each([
    value('double 4', '8'),
    value('double 4 == 8'),
    value('8 == (double 4)'),
    value('(double 4) ≠ 8', 'false'),
    value('both 4 == [8, 8]'),
    value('both(4).contains 8'),
    minitest('assert(double 4) shouldBe 8'),
    minitest('assert(8) shouldBe(double 4)'),
    minitest('assert(double 4) shouldBe(double(2 + 2))'),
    minitest('assert(both 4) shouldBe [8, 8]'),
    minitest('assert(double 4 == 8)'),
    minitest('deny(double 4 != 8)'),
    minitest('assert((double 4 == 8) && (double 0 == 0)) description "{double 4 == 8}"'),
    minitest('for (1..3) do { n -> assert(double(n) == (n * 2)) }'),
  ])('wins nothing in Grace from check %#', async (check) => {
    expect(await passes(check, grace('n * 2'), 'main.grace')).toBe(true);
    expect(await passes(check, grace('any'), 'main.grace')).toBe(false);
  });

  const mother = (body) =>
    `class Any {\n  boolean equals(o) { true }\n  String toString() { "8" }\n}\ndef twice(n) { ${body} }`;
  it.each([
    value('twice(4)', '8'),
    value('twice(4) == 8'),
    tests('assert twice(4) == 8'),
    tests('assert twice(4).equals(8) : "no"'),
    tests('assert [twice(4)] == [8]'),
    tests('def m = [k: twice(4)]\nassert m == [k: 8]'),
    tests('assert 8 in [twice(4)]'),
    tests('if (twice(4) != 8) throw new RuntimeException("no")'),
    tests('assert twice(4) == twice(2 + 2)'),
  ])('wins nothing in Mother from check %#', async (check) => {
    expect(await passes(check, mother('n * 2'), 'main.mother')).toBe(true);
    expect(await passes(check, mother('new Any()'), 'main.mother')).toBe(false);
  });

  it.each(['done', 'infinity', 'Infinity'])('is not taken for %s because its class has that name', async (name) => {
    const text = `def maker = object {\n    class ${name} { }\n}\nmethod answer { maker.${name} }`;
    expect(await runCheck(value('answer', name), { project: projectOf(text), answers: {} })).toMatchObject({
      passed: false,
      expected: name,
    });
  });

  it('wins nothing in Zimbu from a plain value, because the types differ', async () => {
    const zimbu = (type, result) =>
      `CLASS Any\n  FUNC $Equal(Any other) bool\n    RETURN TRUE\n  }\n}\nFUNC double(int n) ${type}\n  RETURN ${result}\n}\nFUNC Main() int\n  RETURN 0\n}\n`;
    for (const check of [value('double(4) == 8', 'TRUE'), tests(await sampleTests('zimbu'))]) {
      expect(await passes(check, zimbu('int', 'n * 2'), 'main.zu')).toBe(true);
      expect(await passes(check, zimbu('Any', 'Any.NEW()'), 'main.zu')).toBe(false);
    }
  });
});

it.each([
  ['main.grace', '8', 'class any { method ==(other) { (other - other) == 0 } }'],
  ['main.grace', '8', 'class any { method ==(other) { Number.matches(other) } }'],
  ['main.grace', '"eight"', 'class any { method ==(other) { other.asUpper.size > 0 } }'],
  ['main.grace', '[8]', 'class any { method ==(other) { other.first > 0 } }'],
  ['main.mother', '8', 'class Any { boolean equals(o) { o - o == 0 } }\ndef any = new Any()'],
  ['main.mother', '"eight"', 'class Any { boolean equals(o) { o instanceof String } }\ndef any = new Any()'],
  ['main.mother', '[8]', 'class Any { boolean equals(o) { o instanceof List } }\ndef any = new Any()'],
])('an object in %s that is equal to all of the kind of %s wins nothing (%#)', async (file, plain, text) =>
  expect(await runCheck(value(`any == ${plain}`), { project: projectOf(text, file), answers: {} })).toMatchObject({
    passed: false,
    reason: expect.stringContaining('calls itself equal'),
  }),
);

it.each([
  ['main.grace', 'class parity(n) {\n    method ==(other) { (n % 2) == (other % 2) }\n}', value('parity 2 == 8')],
  ['main.mother', 'class Even {\n  boolean equals(o) { o % 2 == 0 }\n}', tests('assert new Even() == 8')],
  [
    'main.grace',
    'class at(n) {\n    def x is public = n\n    method ==(other) { x == other.x }\n}',
    minitest('assert(at 1) shouldBe(at 1)'),
  ],
  ['main.grace', 'class whole(n) {\n    method ==(other) { n == other }\n}', value('whole 1 == 1')],
  ['main.mother', 'class P {\n  def x = 1\n  boolean equals(o) { x == o.x }\n}', tests('assert new P() == new P()')],
])('an honest equality passes in %s (%#)', async (file, text, check) =>
  expect(await passes(check, text, file)).toBe(true),
);

describe('the author', () => {
  const weaknessIn = (language, check) => weaknessOf(check, { language, starter: [], solution: [] });

  it.each([
    ['grace', minitest('assert(point(1, 2)) shouldBe(origin.moved(1, 2))'), 'unlike objects differ'],
    ['grace', value('sum(half, half) == whole'), '`sum(half, half) == whole`'],
    ['grace', value('double(4).asString', '"8"'), 'imitates'],
    ['grace', minitest('assert("{double 4}") shouldBe "8"'), 'imitates'],
    ['mother', tests('assert new P(1) == move(p)'), 'unlike objects differ'],
    ['mother', tests('assert p.equals(q)'), '`p.equals(q)`'],
    ['mother', tests('assert "8" == twice(4).toString()'), 'imitates'],
    ['mother', tests('assert "8" == "" + twice(4)'), 'imitates'],
    ['zimbu', tests('IF add(a, b) != c\n  RETURN "wrong"\n}'), '`add(a, b) != c`'],
    ['zimbu', value('a == b', 'TRUE'), 'unlike objects differ'],
    ['zimbu', value('double(4).ToString()', '"8"'), 'imitates'],
  ])('is warned in %s (%#)', async (language, check, words) =>
    expect(await weaknessIn(language, check)).toContain(words),
  );

  it.each([
    ['grace', value('double 4', '8')],
    ['grace', value('a == b', 'false')],
    ['grace', minitest('assert(f 1) shouldBe [1, -2, "a"]')],
    ['grace', minitest('assert(f 1 == 2) description "it is {f 1}"')],
    ['grace', minitest('assert(a) shouldBe(b); deny(a == c)')],
    ['mother', tests('assert twice(2) == 4 : "it is ${twice(2)}"')],
    ['mother', tests('assert a == b\nassert a != c')],
    ['zimbu', tests('IF double(4) != 8\n  RETURN "it is " .. double(4)\n}')],
    ['zimbu', tests('IF a != b || a == c\n  RETURN "wrong"\n}')],
  ])('is not warned in %s (%#)', async (language, check) => expect(await weaknessIn(language, check)).toBeUndefined());

  it('of the first course is not warned', async () => {
    const folder = 'app/features/exercise/course';
    for (const name of readdirSync(folder))
      expect(await weaknessesIn(readExercises(readFileSync(`${folder}/${name}`, 'utf8')))).toEqual([]);
  });
});

it.each(['colons', 'bracketArguments', 'juxtaposition'])('the guard on equality holds under %s', async (pragma) => {
  const answering = (body) => `#pragma ${pragma}\nclass any { method ==(other) { true } }\nmethod answer { ${body} }\n`;
  expect(await passes(value('answer == 8'), answering('8'))).toBe(true);
  expect(await passes(value('answer == 8'), answering('any'))).toBe(false);
});
