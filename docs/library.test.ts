// The pages in `library` are made from the languages' references. `npm run reference` writes them again.
import { expect, it } from 'vitest';
import { languages, loadReference } from '../interpreter/index';

const cell = (text) => text.replaceAll('|', '\\|');
const code = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => `\`${cell(line.trim())}\``)
    .join('<br>');

function result({ input, output, varies }) {
  const given = input.length > 0 ? `Given ${code(input.join('\n'))}: ` : '';
  return `${given}${varies ? 'Perhaps ' : ''}${code(output)}`;
}

function sectionText({ id, text, owners, setup, entries, example }, language) {
  const fenced = (lines) => `\`\`\`${language}\n${lines}\n\`\`\``;
  const row = ({ signatures, text, example }) =>
    `| ${code(signatures.join('\n'))} | ${cell(text)} | ${code(example.code.slice(setup.length))} | ${result(example)} |`;
  const construct = ({ signatures, text, example }) =>
    `#### ${signatures[0]}\n\n${text}\n\n${fenced(example.code)}\n\nPrints: ${result(example)}`;
  const table = ['| Method | What it does | Example | Prints |', '| --- | --- | --- | --- |', ...entries.map(row)];
  return [
    `### ${id}`,
    text,
    example && `${fenced(example.code)}\n\nPrints: ${result(example)}`,
    setup && entries.length > 0 && `Each example starts with:\n\n${fenced(setup)}`,
    ...(owners.length === 0 ? entries.map(construct) : [entries.length > 0 && table.join('\n')]),
  ];
}

it.each(languages)('the library page of $name is current', async ({ id, name }) => {
  const { sections } = await loadReference(id);
  const parts = [
    `# ${name} reference`,
    `<!-- Made from interpreter/languages/${id}/reference by \`npm run reference\`. Edit those files, and not this one. -->`,
    `**Help** in the page has the same entries, with a search box, and runs each example at a click. [The guide to ${name}](../${id}.md) explains the language.`,
    ...sections.flatMap((section, index) => [
      section.group !== sections[index - 1]?.group && `## ${section.group}`,
      ...sectionText(section, id),
    ]),
  ];
  await expect(`${parts.filter(Boolean).join('\n\n')}\n`).toMatchFileSnapshot(`library/${id}.md`);
});
