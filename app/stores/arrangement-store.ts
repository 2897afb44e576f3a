// Which panes and tabs are on show. It is plain data, so it can be recorded, sent in a link and restored.
import * as v from 'valibot';
import { create } from 'zustand';
import { Percentages, savedPaneSizes, savePaneSize, type PaneSizes } from './pane-sizes';

export const PANE_NAMES = ['Program', 'Parse tree', 'Scope chain', 'Canvas', 'Output'] as const;

export type PaneName = (typeof PANE_NAMES)[number];

export interface Arrangement {
  /** The panes that the user has put away. */
  readonly away: readonly PaneName[];
  /** The panes that stay even when the task would give their room to others. */
  readonly pinned: readonly PaneName[];
  readonly maximised?: PaneName;
  /** The pane on show where panes are tabs. */
  readonly front?: PaneName;
  /** The id of the tab that is chosen inside a pane, unless that is its first. */
  readonly views: Readonly<Partial<Record<PaneName, string>>>;
  readonly sizes: PaneSizes;
}

export const useArrangement = create<Arrangement>(() => ({ away: [], pinned: [], views: {}, sizes: savedPaneSizes() }));

const { getState, setState } = useArrangement;

const without = (names: readonly PaneName[], name: PaneName): PaneName[] => names.filter((other) => other !== name);

/** Its sizes last for this visit, and do not replace those that the user has saved. */
export const arrange = (arrangement: Arrangement): void =>
  setState({ ...arrangement, sizes: { ...savedPaneSizes(), ...arrangement.sizes } }, true);

export const maximise = (maximised: PaneName | undefined): void => setState({ maximised });

export const putAway = (name: PaneName): void =>
  setState(({ away, pinned }) => ({
    away: [...without(away, name), name],
    pinned: without(pinned, name),
    maximised: undefined,
  }));

export const pin = (name: PaneName): void => setState(({ pinned }) => ({ pinned: [...without(pinned, name), name] }));

/** Where panes are tabs, turns to this one. */
export const turnTo = (front: PaneName): void => setState({ front });

/** Brings a pane into view, whether it is put away, behind a tab or behind a maximised pane. */
export const showPane = (name: PaneName): void =>
  setState(({ away, maximised }) => ({
    away: without(away, name),
    maximised: maximised === name ? name : undefined,
    front: name,
  }));

/** With no share, the divider goes back to its default. */
export function moveDivider(id: string, percent: number | undefined): void {
  setState({ sizes: { ...getState().sizes, [id]: percent } });
  savePaneSize(id, percent);
}

/** The id of the chosen one of a pane's tabs, and the function that chooses another. */
export function useView(pane: PaneName, tabs: readonly { readonly id: string }[]): [string, (id: string) => void] {
  const chosen = useArrangement(({ views }) => views[pane]);
  const choose = (id: string): void =>
    setState(({ views }) => ({ views: { ...views, [pane]: id === tabs[0].id ? undefined : id } }));
  return [(tabs.find(({ id }) => id === chosen) ?? tabs[0]).id, choose];
}

/** Whether other panes or tabs are on show than on a first visit. */
export const isRearranged = ({ away, pinned, maximised, views }: Arrangement): boolean =>
  away.length > 0 || pinned.length > 0 || maximised !== undefined || Object.values(views).some(Boolean);

const VERSION = 1;

const Name = v.picklist(PANE_NAMES);

const Stored = v.object({
  version: v.literal(VERSION),
  away: v.optional(v.array(Name), []),
  pinned: v.optional(v.array(Name), []),
  maximised: v.optional(Name),
  front: v.optional(Name),
  views: v.optional(v.record(Name, v.string()), {}),
  sizes: v.optional(Percentages, {}),
});

/** The form to write as JSON, which `readArrangement` reads. */
export const storedArrangement = (arrangement: Arrangement): object => ({ version: VERSION, ...arrangement });

/** Returns undefined if it is damaged, or of a later version. */
export function readArrangement(stored: unknown): Arrangement | undefined {
  const parsed = v.safeParse(Stored, stored);
  if (!parsed.success) return undefined;
  const { away, pinned, maximised, front, views, sizes } = parsed.output;
  return { away, pinned, maximised, front, views, sizes };
}
