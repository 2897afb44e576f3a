import { create } from 'zustand';
import { languageNamed, languages, withPragma, type Column, type Comparison } from '../../interpreter';
import { rememberOpen } from '../storage/tab-state';
import { withPlainLineEndings } from './project-store';

interface CompareState {
  /** Compare takes the place of the panes while there is one. */
  readonly comparison?: Comparison;
  /** Counts the openings, each of which starts afresh. */
  readonly id: number;
  /** Counts the presses of Run. While it is 0 nothing runs; otherwise the columns run again at every change. */
  readonly runs: number;
  /** How many columns are running. */
  readonly busy: number;
}

export const useCompare = create<CompareState>(() => ({ id: 0, runs: 0, busy: 0 }));

export const useIsComparing = (): boolean => useCompare(({ comparison }) => comparison !== undefined);

/** "Grace", "Grace with private and modules". */
export function titleOfColumn({ language, pragmas }: Column): string {
  const name = languageNamed(language)?.name ?? language;
  return pragmas.length === 0 ? name : `${name} with ${new Intl.ListFormat('en-GB').format(pragmas)}`;
}

/** `run` is only for text that the student has asked to run, or that comes with the playground. */
export function openCompare({ text, columns }: Comparison, { run = false } = {}): void {
  const comparison = {
    text: withPlainLineEndings(text),
    columns: columns.map((column) => ({ ...column, text: column.text && withPlainLineEndings(column.text) })),
  };
  useCompare.setState(({ id }) => ({ comparison, id: id + 1, runs: run ? 1 : 0 }));
}

/** Under this key a tab keeps the link to an edited comparison, so that a reload brings it back. */
export const OPEN_COMPARISON = 'comparison';

export function closeCompare(): void {
  rememberOpen(OPEN_COMPARISON, undefined);
  useCompare.setState({ comparison: undefined, runs: 0 });
}

export const runColumns = (): void => useCompare.setState(({ runs }) => ({ runs: runs + 1 }));

export const stopColumns = (): void => useCompare.setState({ runs: 0 });

export const noteColumnStarted = (): void => useCompare.setState(({ busy }) => ({ busy: busy + 1 }));

export const noteColumnEnded = (): void => useCompare.setState(({ busy }) => ({ busy: busy - 1 }));

export const editComparison = (change: Partial<Comparison>): void =>
  useCompare.setState(({ comparison }) => ({ comparison: comparison && { ...comparison, ...change } }));

export function editColumn(index: number, change: Partial<Column>): void {
  const columns = useCompare.getState().comparison?.columns;
  if (columns) editComparison({ columns: columns.with(index, { ...columns[index], ...change }) });
}

/** The first set of rules that is not on show yet, trying the first column's own language before the others. */
export function unusedColumn(shown: readonly Column[]): Column {
  const isOwn = (id: string): number => Number(id === shown[0].language);
  const all = languages
    .toSorted((a, b) => isOwn(b.id) - isOwn(a.id))
    .flatMap(({ id, pragmas = [] }) => [
      { language: id, pragmas: [] },
      ...pragmas.map((pragma) => ({ language: id, pragmas: withPragma([], pragma, true) })),
    ]);
  return all.find((column) => !shown.some((other) => titleOfColumn(other) === titleOfColumn(column))) ?? all[0];
}
