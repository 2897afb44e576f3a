// Damages each language's own test programs, and checks what must hold for any text at all.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, applyFix, compile, isError, languageOfFile, languages, parse, parserSteps } from '../index';
import { projectOf } from '../testing';

const files = import.meta.glob('./*/tests/**/*.*', { query: '?raw', import: 'default', eager: true });

const JUNK = [...'(){}[]"\'“\\#$@,;.:=+-*<>!&_\t\r\n\u200b\ud800', '//', '/*', '->', '\n    ', '2x', ''];
const LONGEST_SEED = 700;
const SEEDED = { seed: 6, numRuns: 400 };

describe.each(languages)('any text in $name', async (language) => {
  const { editing } = await language.loadEditing();
  const seeds = Object.entries(files)
    .filter(([path]) => languageOfFile(path) === language)
    .map(([, text]) => text.replace(/ *(\/\/|#) (expect|input).*/g, ''))
    .filter((text) => text.length <= LONGEST_SEED);
  const words = seeds.flatMap((text) => editing.highlight(text).map(({ from, to }) => text.slice(from, to)));
  const anyOf = (items) => fc.noBias(fc.nat(items.length - 1)).map((index) => items[index]);
  const piece = fc.oneof(anyOf(words), anyOf(JUNK));
  const soup = fc.array(piece, { maxLength: 20, size: 'max' }).map((pieces) => pieces.join(' '));
  const edit = fc.tuple(fc.noBias(fc.nat(LONGEST_SEED)), fc.nat(3), piece);
  const damaged = fc.tuple(anyOf(seeds), fc.array(edit, { minLength: 1, maxLength: 2 })).map(([seed, edits]) =>
    edits.reduce((text, [place, length, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    }, seed),
  );
  const texts = fc.oneof({ arbitrary: damaged, weight: 3 }, { arbitrary: soup, weight: 1 });
  const errorsIn = async (text) => (await parse(language.id, text)).diagnostics.filter(isError);

  it('answers every question, with each message in words and inside the text', async () => {
    const property = fc.asyncProperty(texts, fc.noBias(fc.nat(LONGEST_SEED)), async (text, place) => {
      const project = projectOf(text, `main${language.extensions[0]}`);
      const offset = place % (text.length + 1);
      const analysis = await analyse(project);
      for (const ask of ['treeAt', 'scopesAt', 'hoverAt', 'completionsAt', 'outline']) analysis[ask](offset);
      editing.indentation(text, text.lastIndexOf('\n', offset) + 1);
      await parserSteps(language.id, text, offset);
      for (const { span, message, hint } of analysis.diagnostics) {
        expect(0 <= span.from && span.from <= span.to && span.to <= text.length).toBe(true);
        if (!/undefined/.test(text)) expect(`${message} ${hint ?? ''}`).not.toMatch(/undefined|\[object O/);
      }
      expect((await compile(project)).program === undefined).toBe(analysis.diagnostics.some(isError));
    });
    await fc.assert(property, SEEDED);
  }, 60_000);

  it('has fewer errors of syntax after any fix for one', async () => {
    let tried = 0;
    const property = fc.asyncProperty(texts, async (text) => {
      const errors = await errorsIn(text);
      for (const fix of errors.flatMap(({ fixes }) => fixes ?? [])) {
        tried++;
        expect((await errorsIn(applyFix(text, fix))).length, fix.title).toBeLessThan(errors.length);
      }
    });
    await fc.assert(property, SEEDED);
    expect(tried).toBeGreaterThan(20);
  }, 60_000);
});
