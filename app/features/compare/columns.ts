import { languageNamed, languages, type Column } from '../../../interpreter';

/** "Grace", "Grace with private and modules". */
export function titleOf({ language, pragmas }: Column): string {
  const name = languageNamed(language)?.name ?? language;
  return pragmas.length === 0 ? name : `${name} with ${new Intl.ListFormat('en-GB').format(pragmas)}`;
}

/** The first set of rules that is not on show yet, trying the first column's own language before the others. */
export function unusedColumn(shown: readonly Column[]): Column {
  const isOwn = (id: string): number => Number(id === shown[0].language);
  const all = languages
    .toSorted((a, b) => isOwn(b.id) - isOwn(a.id))
    .flatMap(({ id, pragmas = [] }) => [
      { language: id, pragmas: [] },
      ...pragmas.map(({ name }) => ({ language: id, pragmas: [name] })),
    ]);
  return all.find((column) => !shown.some((other) => titleOf(other) === titleOf(column))) ?? all[0];
}
