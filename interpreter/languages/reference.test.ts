import { describe, expect, it } from 'vitest';
import { entryFor, keyOf, languages, loadReference } from '../index';
import { attempt, projectOf } from '../testing';
import { libraryDeclarations } from './library-declarations';

describe.each(languages)('the reference of $name', async ({ id, extensions }) => {
  const reference = await loadReference(id);
  const { sections, asProgram = (code) => code } = reference;

  it.each(sections)('has examples that print what it says, in $id', async (section) => {
    for (const { id, example } of [section, ...section.entries].filter(({ example }) => example)) {
      const project = projectOf(asProgram(example.code), `main${extensions[0]}`);
      const { output, diagnostics } = await attempt(project, 'fast', example.input);
      expect
        .soft(
          diagnostics.map(({ message }) => message),
          id,
        )
        .toEqual([]);
      expect.soft(output.replace(/ +$/gm, '').trimEnd(), id).toBe(example.output);
    }
  });

  it('has an entry for everything public in the library', async () => {
    const declarations = await libraryDeclarations(id);
    expect(declarations.length).toBeGreaterThan(100);
    const missing = declarations
      .filter(({ topic }) => !topic || !entryFor(reference, topic))
      .map(({ topic, signature }) => `for ${topic?.owner}: ${signature}`);
    expect([...new Set(missing)]).toEqual([]);
  });

  it('describes no method that the library lacks', async () => {
    const known = new Set((await libraryDeclarations(id)).map(({ topic }) => keyOf(topic.name)));
    const described = sections.filter(({ owners }) => owners.length > 0).flatMap(({ entries }) => entries);
    expect(described.flatMap(({ signatures }) => signatures).filter((each) => !known.has(keyOf(each)))).toEqual([]);
  });

  it('gives each entry a sentence, an example and a name of its own', () => {
    const entries = sections.flatMap((section) => section.entries);
    expect(entries.filter(({ text, example }) => !text || !example).map(({ id }) => id)).toEqual([]);
    const ids = [...sections, ...entries].map(({ id }) => id);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  });
});
