// What the panes show of each variant. What the variants do is tested by the programs in tests/variants-*.
import { describe, expect, it } from 'vitest';
import { analyse, applyFix, parse, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';

/** The bar marks the cursor. */
const scopesAt = async (marked) => (await analyse(projectOf(marked.replace('|', '')))).scopesAt(marked.indexOf('|'));

async function moments(text) {
  const { program, journal } = await attempt(projectOf(text));
  const timeline = new Timeline(program, journal, () => undefined);
  return Array.from({ length: timeline.measure().steps }, (_, index) => timeline.momentAt(index + 1));
}

const JAR = 'class jar.holding(n) {\n    constructor twice(k) { holding(k * 2) }\n    method count { n }\n}\n';

const SECRETS = `#pragma private
class parent {
    def code is private = 1
    var tries is private, readable := 0
    method hint is confidential { self.code }
    method ask { hint }
}
class heir {
    inherit parent
    def code is public = 2
}
heir.ask`;

describe('the scope chain', () => {
  const titles = ({ scopes }) => scopes.slice(0, -2).map(({ kind, name }) => `${kind} ${name}`);
  const inConstructor = JAR.replace('k * 2', '|k * 2');

  it('follows the encoding of classes', async () => {
    expect(titles(await scopesAt(inConstructor))).toEqual(['method twice(_)', 'object jar']);
    expect(titles(await scopesAt(`#pragma classesAsMethods\n${inConstructor}`))).toEqual(['method jarTwice(_)']);
  });

  it("gives every feature's level, and lists a parent's private ones", async () => {
    const { scopes } = await scopesAt(SECRETS.replace('public = 2', 'public = |2'));
    expect(
      scopes[0].entries.filter(({ place }) => place).map(({ name, visibility, origin }) => [name, visibility, origin]),
    ).toEqual([
      ['code', 'public', undefined],
      ['tries', 'readable', 'inherited from parent'],
      ['hint', 'confidential', 'inherited from parent'],
      ['ask', 'public', 'inherited from parent'],
      ['code', 'private', 'belongs to parent'],
    ]);
  });

  it("finds a private feature, and not the heir's namesake, during a run", async () => {
    const { chain } = (await moments(SECRETS)).find(({ sentence }) => sentence.startsWith('`self.code`'));
    const { scope, entry } = chain.lookup.found;
    expect(chain.scopes[scope].entries[entry]).toMatchObject({ visibility: 'private', value: '1' });
  });
});

describe('stepping', () => {
  it('names the method that the encoding makes', async () => {
    const starts = async (text) =>
      (await moments(text)).map(({ sentence }) => sentence).filter((each) => each.includes('starts'));
    expect(await starts(`${JAR}jar.twice 1`)).toEqual([
      '`twice(_)` starts, with `k` = 1',
      '`holding(_)` starts, with `n` = 2',
    ]);
    expect(await starts(`#pragma classesAsMethods\n${JAR}jarTwice 1`)).toEqual([
      '`jarTwice(_)` starts, with `k` = 1',
      '`jarHolding(_)` starts, with `n` = 2',
    ]);
  });

  it("shows a module's check, and goes through a reference into its methods", async () => {
    const text = '#pragma modules\ndefinition module D { one }\nmodule m implements D { method one { 1 } }\nm.one';
    expect((await moments(text)).map(({ sentence }) => sentence)).toEqual(
      expect.arrayContaining([
        "The new object has all that `D` lists, and the client's reference reveals no more",
        '`one` starts',
        '`m.one` answered 1',
      ]),
    );
  });
});

describe('the tree', () => {
  it.each([
    ['const c: T := 1', 'def c: T = 1', 'const c'],
    ['object o { }', 'def o = object { }', 'object o'],
    ['interface T { readwrite z: A; m(B): C }', 'type T = interface { z → A; z:=(_: A); m(_: B) → C }', 'readwrite z'],
    ['class c(n) implements A,B{}', 'class c(n) implements A, B { }', 'B'],
    ['module m implements D {}', 'module m implements D { }', 'module m'],
    ['class c.a { constructor b { a } }', 'class c.a { constructor b { a } }', 'constructor b'],
    [
      'definition module D { interface T extends { x: A }; t: T }',
      'definition module D { interface T extends { x → A }; t → T }',
      'interface T',
    ],
  ])('reads %s', async (text, reading, label) => {
    const parsed = await parse('grace', `#pragma modules\n${text}`);
    expect(parsed.diagnostics).toEqual([]);
    expect(parsed.reading).toBe(`#pragma modules\n${reading}`);
    expect(parsed.nodes.map((node) => node.label)).toContain(label);
    expect((await parse('grace', parsed.reading)).reading).toBe(parsed.reading);
  });
});

it.each([
  ['const c := 1\nprint(c)', 2],
  ['object o { method m { 1 } }\nprint(o.m)', 2],
  ['class c implements Object { method m { 1 } }\nprint(c.m)', 2],
  ['def o = object { def k is private = 1; method m { k } }\nprint(o.m)', 2],
  [`#pragma classesAsMethods\n${JAR}print(jar.holding(1).count)`, 1],
  [`${JAR}print(jar.twice(0.5).count)`, 1],
  ['#pragma defaultPrivate\n#pragma defaultConfidential\nprint 1', 2],
])('every fix for %j yields a program that runs with no message', async (text, count) => {
  const [{ fixes }] = (await attempt(projectOf(text))).diagnostics;
  expect(fixes).toHaveLength(count);
  for (const fix of fixes)
    expect(await attempt(projectOf(applyFix(text, fix)))).toMatchObject({ output: '1\n', diagnostics: [] });
});
