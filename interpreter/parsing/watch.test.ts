import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, MAX_PARSER_STEPS, parserSteps, type ParserSteps } from '../index';

/** The cursor is at the `‸`, or else at the start. */
const watch = async (marked: string) =>
  (await parserSteps('grace', marked.replace('‸', ''), Math.max(marked.indexOf('‸'), 0))) as ParserSteps;

const sentences = ({ steps }: ParserSteps, kind: string) =>
  steps.filter((step) => step.kind === kind).map(({ sentence }) => sentence);

function stackAt({ steps, rules }: ParserSteps, index: number) {
  const names = [];
  for (let rule = steps[index].rule; rule !== undefined; rule = rules[rule].parent) names.unshift(rules[rule].name);
  return names;
}

describe('watching the parser', () => {
  it('says which operator gets each operand', async () => {
    expect(sentences(await watch('1 + 2 * 3 - 4'), 'decide')).toEqual([
      '`*` binds tighter than `+`, so `2` goes to `*`.',
      '`*` binds tighter than `-`, so `3` goes to `*`.',
      'Operators of the same level group from the left, so `2 * 3` goes to `+`.',
      'No operator follows, so `4` goes to `-`.',
    ]);
  });

  it('shows the tokens, the open rules and the tree at a decision', async () => {
    const parse = await watch('print(1 + 2 * 3)');
    const at = parse.steps.findIndex(({ sentence }) => sentence.includes('binds tighter'));
    expect(parse.tokens.slice(parse.steps[at].taken).map(({ text }) => text)).toEqual(['*', '3', ')']);
    expect(stackAt(parse, at)).toEqual([
      'statement',
      'expression',
      'request of `print`',
      'arguments',
      'expression',
      'right side of `+`',
    ]);
    expect(parse.nodes.filter(({ madeAt }) => madeAt <= at).map(({ label }) => label)).toEqual(['1', '2']);
  });

  it('watches the innermost statement at the cursor', async () => {
    const { tokens } = await watch('print 1\nmethod m {\n    (a +‸ b)\n    print 2\n}');
    expect(tokens.map(({ text }) => text)).toEqual(['(', 'a', '+', 'b', ')']);
  });

  it('shows an error where the parser meets it, and carries on', async () => {
    const parse = await watch('def x = 1 +');
    expect(sentences(parse, 'error')).toHaveLength(1);
    expect(parse.nodes.map(({ label }) => label)).toEqual(['def x', '+', '1', '?']);
  });

  it('has nothing to show for a text without a statement', async () => {
    expect(await watch('// Only a comment.')).toBeUndefined();
  });

  it('records a statement whole up to the limit, and says when it stops there', async () => {
    expect((await watch(`0${' + 1'.repeat(MAX_PARSER_STEPS / 5 - 2)}`)).complete).toBe(true);
    const huge = await watch(`0${' + 1'.repeat(5000)}`);
    expect(huge.complete).toBe(false);
    expect(huge.steps).toHaveLength(MAX_PARSER_STEPS);
    expect(huge.tokens.length + huge.nodes.length).toBeLessThan(2 * MAX_PARSER_STEPS);
  });

  it('ends with the tree that the pane draws, whatever the text', async () => {
    const words = 'a|f|1|"s"|"{|}"|+|*|<|.|,|(|)|[|]|{|}|->|:=|=|;|def|method|object|return|type|:|\n|\n    '.split(
      '|',
    );
    const texts = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 14 }).map((some) => some.join(' '));
    const heads = fc.constantFrom('', '#pragma juxtaposition\n');
    const property = fc.asyncProperty(heads, texts, fc.nat(), async (head, body, seed) => {
      const text = head + body;
      const offset = head.length + (seed % (body.length + 1));
      const analysis = await analyse({ language: 'grace', main: 'a.grace', files: [{ name: 'a.grace', text }] });
      const parse = await parserSteps('grace', text, offset);
      expect(parse?.nodes.map(({ label }) => label)).toEqual(analysis.treeAt(offset)?.nodes.map(({ label }) => label));
      if (!parse) return;
      const { steps, nodes, tokens } = parse;
      const taken = steps.map((step) => step.taken);
      expect(taken).toEqual(taken.toSorted((a, b) => a - b));
      expect(steps.at(-1)).toMatchObject({ taken: tokens.length, rule: undefined });
      for (const { madeAt, parent } of nodes) {
        expect(madeAt).toBeLessThanOrEqual(parent === undefined ? steps.length - 1 : nodes[parent].madeAt);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 120 });
  });
});
