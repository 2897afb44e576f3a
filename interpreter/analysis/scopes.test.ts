import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, applyFix, isError, parse } from '../index';
import { projectOf } from '../testing';

/** The bar marks the cursor. */
const at = async (marked) => ({
  analysis: await analyse(projectOf(marked.replace('|', ''))),
  offset: marked.indexOf('|'),
});

const scopesAt = async (marked) => at(marked).then(({ analysis, offset }) => analysis.scopesAt(offset));

const completions = async (marked) =>
  at(marked).then(({ analysis, offset }) => analysis.completionsAt(offset).map(({ label }) => label));

describe('the scope chain', () => {
  it('runs from the cursor out to the dialect, with the path of a name', async () => {
    const { scopes, lookup } = await scopesAt('def rate = 2\nmethod scale(xs) { xs.map { x -> x * ra|te } }');
    expect(scopes.map(({ kind, name }) => `${kind} ${name}`.trim())).toEqual([
      'block',
      'method scale(_)',
      'module main',
      'dialect standard',
    ]);
    expect(scopes[lookup.found.scope].entries[lookup.found.entry].signature).toBe('def rate');
    expect(lookup.sentence).toContain('not in the block or the method `scale(_)`');
  });

  it.each([
    [
      '{ a -> { b -> |a } }',
      'is not in the innermost scope, so the search goes on outwards and finds it in an enclosing block.',
    ],
    [
      'def a = 1\n{ { |a } }',
      'is not in the 2 innermost scopes, so the search goes on outwards and finds it in the module `main`.',
    ],
  ])('tells apart scopes that have one title in %j', async (text, sentence) =>
    expect((await scopesAt(text)).lookup.sentence).toBe(`\`a\` ${sentence}`),
  );

  it('says where an inherited name came from', async () => {
    const { scopes, lookup } = await scopesAt('trait t { method a { } }\nclass p { use t }\nclass c { inherit p; |a }');
    expect(scopes[lookup.found.scope].entries[lookup.found.entry].origin).toBe('from trait t');
  });

  it('is there while the text is broken', async () => {
    const { scopes } = await scopesAt('method m(n) {\n    print(n + |\n}');
    expect(scopes[0].entries.map(({ name }) => name)).toEqual(['n']);
  });

  it('finds any form of `if` in the dialect', async () => {
    const { scopes, lookup } = await scopesAt('i|f (true) then { } elseif { true } then { }');
    expect(scopes[lookup.found.scope].kind).toBe('dialect');
  });
});

describe('completion and hover', () => {
  it('offer the nearest names first', async () => {
    expect((await completions('def far = 1\nmethod m(near) { | }')).slice(0, 2)).toEqual(['near', 'far']);
  });

  it('offer the public methods of a receiver that is known', async () => {
    const offered = await completions('class c { def hidden = 1; method shown { } }\ndef o = c\no.|');
    expect([offered.includes('shown'), offered.includes('hidden')]).toEqual([true, false]);
    expect(await completions('def xs = list.empty\nxs.|')).toContain('addFirst(_)');
    expect(await completions('method m(s:String) { s.asUpper.| }')).toContain('startsWith(_)');
  });

  it("leave out a parent's private names", async () => {
    const parent = '#pragma private\nclass a { def secret is private = 1; def shared = 2 }';
    const offered = await completions(`${parent}\nclass b { inherit a; def own is private = 3; method m { | } }`);
    expect(['secret', 'shared', 'own'].filter((name) => offered.includes(name))).toEqual(['shared', 'own']);
  });

  it('give the signature, comment and place of a method', async () => {
    const { analysis, offset } = await at(
      'method twice(n:Number) -> Number {\n    // Doubles n.\n    n * 2\n}\ntw|ice 4',
    );
    expect(analysis.hoverAt(offset)).toMatchObject({
      signature: 'method twice(n:Number) -> Number',
      comment: 'Doubles n.',
      declaration: { span: { from: 7, to: 12 } },
    });
  });
});

it('answers for any damage to a program, and its fixes leave text that parses', async () => {
  const samples = Object.values(
    import.meta.glob('../languages/grace/tests/{objects,control,declarations,names}/*.grace', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  );
  const damage = fc.record({ from: fc.nat(), to: fc.nat(), copy: fc.boolean() });
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(damage, { minLength: 1, maxLength: 2 }),
    async (sample, damages) => {
      const words = sample.replace(/ ?\/\/.*/g, '').split(/(?<=\w)\b|(?<=\W)/);
      for (const { from, to, copy } of damages) words[to % words.length] = copy ? words[from % words.length] : '';
      const text = words.join('');
      const analysis = await analyse(projectOf(text));
      for (let offset = 0; offset <= text.length; offset += 23) {
        expect(analysis.scopesAt(offset).scopes.length).toBeGreaterThan(0);
        analysis.hoverAt(offset);
        analysis.completionsAt(offset);
      }
      if ((await parse('grace', text)).diagnostics.some(isError)) return;
      for (const fix of analysis.diagnostics.flatMap((diagnostic) => diagnostic.fixes ?? [])) {
        expect(
          (await parse('grace', applyFix(text, fix))).diagnostics.filter(isError),
          `${fix.title}\n${text}`,
        ).toEqual([]);
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 200, endOnFailure: true });
});
