import {
  analyse,
  bringUpToDate,
  compile,
  completionsAfterRun,
  expand,
  readerOf,
  type PastRun,
  parse,
  parserSteps,
  rename,
  whyNotGrouped,
  type Analysis,
  type Project,
} from '../../interpreter';
import { warmUp } from './warm-up';

let current: Promise<Analysis> | undefined;
let source = { file: '', text: '' };

function opened(): Promise<Analysis> {
  if (!current) throw new Error('No file has been opened for analysis.');
  return current;
}

/** A question that does not bring its own text is about the file that was last opened. */
export const analysisService = {
  open(project: Project, file: string): void {
    source = { file, text: readerOf(project)(file) ?? '' };
    current = analyse(project, file).finally(() => warmUp(project, file));
  },
  /** Everything that a keystroke changes is returned at once, so that the page never draws half of an update. */
  async at(offset: number) {
    const analysis = await opened();
    return {
      tree: analysis.treeAt(offset),
      chain: analysis.scopesAt(offset),
      diagnostics: analysis.diagnostics,
      table: analysis.table,
    };
  },
  outline: async () => (await opened()).outline(),
  tokens: async () => (await opened()).tokens,
  treeAt: async (offset: number) => (await opened()).treeAt(offset),
  usesAt: async (offset: number) => (await opened()).usesAt(offset),
  rename,
  hoverAt: async (offset: number) => (await opened()).hoverAt(offset),
  async completionsAt(offset: number, past: PastRun | undefined) {
    const place = { ...source, offset };
    return completionsAfterRun(await opened(), place, past);
  },
  parserSteps,
  whyNotGrouped,
  expand,
  bringUpToDate,
  async wholeTree(project: Project) {
    const [{ nodes }, { diagnostics }] = await Promise.all([
      parse(project.language, project.files[0].text),
      compile(project),
    ]);
    return { nodes, diagnostics };
  },
};
