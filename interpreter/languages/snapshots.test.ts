// Each language's snapshots/ folder shows small programs beside what becomes of them. To add one, write a heading and a fenced
// program there, and run `npx vitest run snapshots -u`. The rest of its section is generated.
import { format } from 'prettier';
import { expect, it } from 'vitest';
import { Reporter } from '../../cli/report';
import { printConstant, printCore } from '../core/print';
import { constructors, emitModule } from '../engine/link';
import { languageNamed, readerOf } from '../index';
import { attempt, projectOf } from '../testing';

const pages = import.meta.glob('./*/snapshots/*.md', { query: '?raw', import: 'default', eager: true });

const fenced = (title, kind, text) => (text ? `${title}:\n\n\`\`\`${kind}\n${text.trimEnd()}\n\`\`\`\n\n` : '');

/** The engine numbers the slots of objects, and the types, across all that a thread has compiled. Here they count from 1 in each program. */
function withSlotsRenumbered(code) {
  const numbers = [];
  return code.replace(/\b([fcp]_|t_|verdict \S+ )(\d+)/g, (_, prefix, number) => {
    const key = /^[tv]/.test(prefix) ? `type ${number}` : number;
    if (!numbers.includes(key)) numbers.push(key);
    return `${prefix}${numbers.indexOf(key) + 1}`;
  });
}

function javascriptOf(module, mode, runtime) {
  const { emitter, start } = emitModule(module, mode, runtime);
  const objects = constructors(emitter, mode).filter((_, index) => emitter.layouts[index].layout.kind === 'object');
  const constants = emitter.symbols.constants.map((value, index) => `// k${index} = ${printConstant(value)}`);
  const code = [...constants, ...objects, ...emitter.hoisted, `start = ${start};`].join('\n');
  return format(withSlotsRenumbered(code), { parser: 'babel', printWidth: 110, singleQuote: true });
}

async function resultsOf(language, text, showsCode, mode) {
  const project = projectOf(text, `main${languageNamed(language).extensions[0]}`);
  const { program, output, diagnostics } = await attempt(project);
  const messages = new Reporter({ pathOf: (name) => name, readFile: readerOf(project) }).diagnostics(diagnostics);
  // A page about lowering shows only right programs, and a page about messages only wrong ones.
  expect(messages === '', `${text}\n${messages}`).toBe(showsCode);
  const main = showsCode && program.modules.at(-1);
  return [
    main
      ? fenced('Core', 'lisp', withSlotsRenumbered(printCore(main))) +
        fenced('JavaScript', 'js', await javascriptOf(main, mode, program.runtime))
      : '',
    fenced('Output', 'text', output),
    fenced('Messages', 'text', messages),
  ].join('');
}

it.each(Object.keys(pages))('%s', async (path) => {
  const [introduction, ...sections] = pages[path].split(/^(?=## )/m);
  let page = introduction;
  for (const section of sections) {
    const [written, language, text] = /^[^]*?^```(\w+)\n([^]*?)^```\n/m.exec(section);
    const mode = /^## .*deep mode/.test(section) ? 'deep' : 'fast';
    page += `${written}\n${await resultsOf(language, text, path.endsWith('lowering.md'), mode)}`;
  }
  await expect(`${page.trimEnd()}\n`).toMatchFileSnapshot(path);
});
