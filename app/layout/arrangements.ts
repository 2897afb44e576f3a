// Where the panes go, as plain data. `workspace.tsx` chooses an arrangement and draws it.

export const PANE_NAMES = ['Program', 'Parse tree', 'Scope chain', 'Output'] as const;

export type PaneName = (typeof PANE_NAMES)[number];

export interface Divider {
  /** Its position is saved under this, so an id must never be given to a different divider. */
  readonly id: string;
  /** Its accessible name. */
  readonly label: string;
  /** Whether the two parts are one above the other. */
  readonly stacked?: boolean;
  /** The first part's share of the room, until the user moves the divider. */
  readonly percent: number;
}

/** One pane, several panes as tabs, or two arrangements with a divider between them. */
export type Arrangement =
  | PaneName
  | { readonly tabs: readonly PaneName[] }
  | { readonly divider: Divider; readonly first: Arrangement; readonly second: Arrangement };

const beside = (divider: Divider, first: Arrangement, second: Arrangement): Arrangement => ({ divider, first, second });

const above = (divider: Divider, first: Arrangement, second: Arrangement): Arrangement =>
  beside({ ...divider, stacked: true }, first, second);

/** Each pane's share of the room, which follows what there is most to say about. */
const SHARES = {
  scopes: { program: 40, tree: 49, scopes: 62 },
  stepping: { program: 40, tree: 49, scopes: 70 },
  failure: { program: 40, tree: 49, scopes: 38 },
  diagram: { program: 30, tree: 24, scopes: 80 },
};

export type Emphasis = keyof typeof SHARES;

export function threeColumns(emphasis: Emphasis): Arrangement {
  const { program, tree, scopes } = SHARES[emphasis];
  return beside(
    { id: 'editor', label: 'Width of the editor', percent: program },
    'Program',
    beside(
      { id: 'tree', label: 'Width of the tree', percent: tree },
      'Parse tree',
      above({ id: 'scopes', label: 'Height of the scopes', percent: scopes }, 'Scope chain', 'Output'),
    ),
  );
}

/** Output and its Canvas need a whole column. */
export const THREE_COLUMNS_WITH_CANVAS = beside(
  { id: 'editor', label: 'Width of the editor', percent: 35 },
  'Program',
  beside(
    { id: 'drawing/tree', label: 'Width of the tree', percent: 48 },
    above({ id: 'drawing/tree-height', label: 'Height of the tree', percent: 52 }, 'Parse tree', 'Scope chain'),
    'Output',
  ),
);

/** Beside a side pane, two columns read better than three. */
export const TWO_COLUMNS = beside(
  { id: 'two-columns/editor', label: 'Width of the editor', percent: 52 },
  above({ id: 'two-columns/editor-height', label: 'Height of the editor', percent: 64 }, 'Program', 'Output'),
  above({ id: 'two-columns/tree-height', label: 'Height of the tree', percent: 58 }, 'Parse tree', 'Scope chain'),
);

/** Only a Canvas is worth a third column there. */
export const TWO_COLUMNS_WITH_CANVAS = beside(
  { id: 'two-columns/editor', label: 'Width of the editor', percent: 37 },
  above({ id: 'two-columns/editor-height', label: 'Height of the editor', percent: 56 }, 'Program', 'Scope chain'),
  beside({ id: 'two-columns/tree', label: 'Width of the tree', percent: 50 }, 'Parse tree', 'Output'),
);

export const PROGRAM_AND_TABS = beside({ id: 'tabbed/editor', label: 'Width of the editor', percent: 54 }, 'Program', {
  tabs: PANE_NAMES.filter((name) => name !== 'Program'),
});

export const ALL_TABS: Arrangement = { tabs: PANE_NAMES };

/** Up to three panes, as a course page has chosen them. */
export function chosenPanes(names: readonly PaneName[], sideBySide: boolean): Arrangement {
  const [first, second, third] = names;
  if (!second) return first;
  if (third && !sideBySide) return { tabs: names };
  const before = (name: PaneName, percent: number, stacked: boolean): Divider => ({
    id: `embedded/${names.join('+')}/${name}/${stacked ? 'height' : 'width'}`,
    label: `Room for ${name}`,
    stacked,
    percent,
  });
  // With three, the second is the tree or the scopes, which need the height most.
  const rest = third ? { divider: before(third, 62, true), first, second: third } : first;
  return { divider: before(second, 52, !sideBySide), first: rest, second };
}
