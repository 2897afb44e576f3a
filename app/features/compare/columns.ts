import { languages, type Column } from '../../../interpreter';
import { titleOfColumn } from '../../stores/compare-store';

/** The first set of rules that is not on show yet, trying the first column's own language before the others. */
export function unusedColumn(shown: readonly Column[]): Column {
  const isOwn = (id: string): number => Number(id === shown[0].language);
  const all = languages
    .toSorted((a, b) => isOwn(b.id) - isOwn(a.id))
    .flatMap(({ id, pragmas = [] }) => [
      { language: id, pragmas: [] },
      ...pragmas.map(({ name }) => ({ language: id, pragmas: [name] })),
    ]);
  return all.find((column) => !shown.some((other) => titleOfColumn(other) === titleOfColumn(column))) ?? all[0];
}
