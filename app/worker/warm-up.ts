// The browser compiles code well only once it has run a good deal, so the first keys typed in a long file would lag.
// While nobody is asking, the worker parses short passages of that file. docs/performance.md gives the gain.
import { analyse, type Project } from '../../interpreter';

/** A shorter file is read quickly enough without a warm-up. */
const LONG_TEXT = 10_000;
/** Short enough that a question is never kept waiting for long. */
const PASSAGE = 3000;
/** After this many passages, more make no difference. */
const PASSAGES = 120;
/** Leaves the processor to the page while it draws an answer. */
const REST_MS = 40;

const passagesRead = new Map<string, number>();
let timer: ReturnType<typeof setTimeout> | undefined;
let turn = 0;

/** Moves an offset on to the start of a statement that is not indented, so that most passages are whole. */
function statementFrom(text: string, offset: number): number {
  const gap = text.slice(offset, offset + PASSAGE).search(/\n[A-Za-z]/);
  return offset + gap + 1;
}

/** Replaces any warm-up under way. Call it whenever a text has been read. */
export function warmUp(project: Project, name: string): void {
  clearTimeout(timer);
  const mine = ++turn;
  const text = project.files.find((file) => file.name === name)?.text ?? '';
  async function readPassage(): Promise<void> {
    const count = passagesRead.get(project.language) ?? 0;
    if (count >= PASSAGES) return;
    passagesRead.set(project.language, count + 1);
    const from = statementFrom(text, (count * PASSAGE) % (text.length - 2 * PASSAGE));
    const passage = text.slice(from, statementFrom(text, from + PASSAGE));
    const analysis = await analyse({ ...project, main: name, files: [{ name, text: passage }] }, name);
    analysis.treeAt(passage.length);
    analysis.scopesAt(passage.length);
    if (mine === turn) timer = setTimeout(readPassage);
  }
  if (text.length >= LONG_TEXT) timer = setTimeout(readPassage, REST_MS);
}
