// Where the panes go, as plain data that follows the room and the task. `workspace.tsx` draws it.
import type { PaneName } from '../stores/arrangement-store';

export interface Divider {
  /** Its position is saved under this, so an id must never be given to a different divider. */
  readonly id: string;
  /** Its accessible name. */
  readonly label: string;
  /** Whether the two parts are one above the other. */
  readonly stacked?: boolean;
  /** The first part's share of the room, until the user moves the divider. */
  readonly percent: number;
  /** The least room for the second part, as a CSS length. */
  readonly secondMinSize?: string;
}

export interface Tab {
  readonly name: PaneName;
  readonly content: PaneTree;
}

/** One pane, several trees as tabs, or two trees with a divider between them. */
export type PaneTree =
  | PaneName
  | { readonly tabs: readonly Tab[] }
  | { readonly divider: Divider; readonly first: PaneTree; readonly second: PaneTree };

/** Room for three columns, for two, for two only in part, or for one. */
export type Room = 'wide' | 'medium' | 'narrow' | 'phone';

/** Nothing here changes from one step of a run to the next, so the panes stay still while it is stepped through. */
export interface Task {
  readonly room: Room;
  /** Whether the window is too low to show one pane above another, as it is under high zoom. */
  readonly isLow: boolean;
  readonly hasSidePane: boolean;
  readonly stepping: boolean;
  /** Whether the Scope chain pane shows a picture, such as the object diagram. */
  readonly picture: boolean;
  /** Whether the user wants the tree beside the state. */
  readonly withTree: boolean;
  readonly drawing: boolean;
  readonly failed: boolean;
  readonly asking: boolean;
  /** Whether the whole run prints more than a few lines. */
  readonly printsMuch: boolean;
  /** Whether Output also holds entries of the prompt. */
  readonly prompting: boolean;
  /** The panes that a course page has asked for, if it has left any out. */
  readonly chosen?: readonly PaneName[];
}

const splitting =
  (stacked: boolean) =>
  (id: string, label: string, percent: number, first: PaneTree, second: PaneTree): PaneTree => ({
    // Output is no use with less than its header and a line or two.
    divider: { id, label, percent, stacked, secondMinSize: stacked && second === 'Output' ? '5.5rem' : undefined },
    first,
    second,
  });

const beside = splitting(false);
const above = splitting(true);

const EDITOR_WIDTH = 'Width of the editor';
const EDITOR_HEIGHT = 'Height of the editor';
const TREE_WIDTH = 'Width of the tree';
const TREE_HEIGHT = 'Height of the tree';
const SCOPES_HEIGHT = 'Height of the scopes';

/** A drawing is output too, so in every layout the Canvas goes where Output is. */
function outputOf({ drawing, failed, asking }: Task): PaneTree {
  if (!drawing) return 'Output';
  const secondMinSize = failed || asking ? '11rem' : '5rem';
  const percent = failed ? 58 : 78;
  const divider = { id: 'canvas', label: 'Height of the canvas', stacked: true, percent, secondMinSize };
  return { divider, first: 'Canvas', second: 'Output' };
}

/** The share of a column that is left for the pane above Output. */
function shareAboveOutput({ failed, stepping, printsMuch, prompting }: Task): number {
  if (failed) return stepping ? 58 : 38;
  if (!stepping || prompting) return 62;
  return printsMuch ? 73 : 80;
}

function threeColumns(task: Task): PaneTree {
  if (task.drawing) {
    const middle = above('drawing/tree-height', TREE_HEIGHT, 52, 'Parse tree', 'Scope chain');
    const rest = beside('drawing/tree', TREE_WIDTH, 48, middle, outputOf(task));
    return beside('editor', EDITOR_WIDTH, 35, 'Program', rest);
  }
  const last = above('scopes', SCOPES_HEIGHT, shareAboveOutput(task), 'Scope chain', 'Output');
  const rest = beside('tree', TREE_WIDTH, 45, 'Parse tree', last);
  return beside('editor', EDITOR_WIDTH, 39.5, 'Program', rest);
}

/** Beside a side pane, two columns read better than three. Only a Canvas is worth a third. */
function twoColumns(task: Task): PaneTree {
  if (task.drawing) {
    const first = above('two-columns/editor-height', EDITOR_HEIGHT, 56, 'Program', 'Scope chain');
    const rest = beside('two-columns/tree', TREE_WIDTH, 50, 'Parse tree', outputOf(task));
    return beside('two-columns/editor', EDITOR_WIDTH, 37, first, rest);
  }
  const first = above('two-columns/editor-height', EDITOR_HEIGHT, 64, 'Program', 'Output');
  const second = above('two-columns/tree-height', TREE_HEIGHT, task.stepping ? 50 : 58, 'Parse tree', 'Scope chain');
  return beside('two-columns/editor', EDITOR_WIDTH, 52, first, second);
}

/** Code, state and output together, with most of the room for the state. */
function stateInFocus(task: Task): PaneTree {
  const { room, picture, drawing } = task;
  const output = outputOf(task);
  if (room === 'phone') {
    const state = above('phone/tree', TREE_HEIGHT, 50, 'Parse tree', 'Scope chain');
    const rest = above('phone/scopes', SCOPES_HEIGHT, drawing ? 36 : task.failed ? 62 : 78, state, output);
    return above('phone/editor', EDITOR_HEIGHT, picture || drawing ? 26 : 34, 'Program', rest);
  }
  const state = beside('state/tree', TREE_WIDTH, picture ? 38 : 46, 'Parse tree', 'Scope chain');
  if (room === 'narrow') {
    const top = beside('narrow/editor', EDITOR_WIDTH, drawing ? 50 : 64, 'Program', output);
    return above('narrow/editor-height', EDITOR_HEIGHT, picture ? 40 : 50, top, state);
  }
  if (drawing) {
    const first = above('state/drawing/editor-height', EDITOR_HEIGHT, 45, 'Program', state);
    return beside('state/drawing/editor', EDITOR_WIDTH, 56, first, output);
  }
  const needsRoom = task.prompting || (room === 'wide' && task.printsMuch);
  const aboveOutput = needsRoom ? 70 : 78;
  const first = above('state/editor-height', EDITOR_HEIGHT, task.failed ? 56 : aboveOutput, 'Program', output);
  const besidePicture = room === 'wide' ? (task.hasSidePane ? 43 : 34) : 39;
  if (task.withTree) return beside('state/editor-with-tree', EDITOR_WIDTH, 31, first, state);
  return beside('state/editor', EDITOR_WIDTH, picture ? besidePicture : 47, first, state);
}

const contentOf = (name: PaneName, task: Task): PaneTree => (name === 'Output' ? outputOf(task) : name);

const tabsOf = (names: readonly PaneName[], task: Task): PaneTree => ({
  tabs: names.map((name) => ({ name, content: contentOf(name, task) })),
});

/** Up to three panes, as a course page has chosen them. */
function chosenPanes(names: readonly PaneName[], task: Task): PaneTree {
  const sideBySide = task.room !== 'phone';
  const [first, second, third] = names.map((name) => contentOf(name, task));
  if (!second) return first;
  if (third && !sideBySide && !task.stepping) return tabsOf(names, task);
  const before = (name: PaneName, percent: number, stacked: boolean): Divider => ({
    id: `embedded/${names.join('+')}/${name}/${stacked ? 'height' : 'width'}`,
    label: `Room for ${name}`,
    stacked,
    percent,
  });
  // With three, the second is the tree or the scopes, which need the height most.
  const rest = third ? { divider: before(names[2], 62, true), first, second: third } : first;
  return { divider: before(names[1], 52, !sideBySide), first: rest, second };
}

const focusesOnState = ({ chosen, room, isLow, picture, stepping }: Task): boolean =>
  !chosen && (room === 'wide' ? picture : stepping && !isLow);

/** The panes that give up their room for this task, unless the user has pinned them. */
export const panesSetAside = (task: Task): PaneName[] => (focusesOnState(task) ? ['Parse tree'] : []);

export function paneTreeFor(task: Task): PaneTree {
  const { chosen, room } = task;
  if (chosen) return chosenPanes(chosen, task);
  if (focusesOnState(task)) return stateInFocus(task);
  if (room === 'wide') return task.hasSidePane ? twoColumns(task) : threeColumns(task);
  const others: PaneName[] = ['Parse tree', 'Scope chain', 'Output'];
  if (room === 'medium')
    return beside('tabbed/editor', EDITOR_WIDTH, task.picture ? 38 : 54, 'Program', tabsOf(others, task));
  return tabsOf(['Program', ...others], task);
}

export function panesIn(tree: PaneTree): PaneName[] {
  if (typeof tree === 'string') return [tree];
  return ('tabs' in tree ? tree.tabs.map(({ content }) => content) : [tree.first, tree.second]).flatMap(panesIn);
}

/** Whether the pane has a tab to itself, in tabs that fill the page. Putting it away then gives no other pane any room. */
export const isWholeTab = (tree: PaneTree, name: PaneName): boolean =>
  typeof tree === 'object' && 'tabs' in tree && tree.tabs.some(({ content }) => content === name);

/** Each pane's room goes to its neighbour. Returns undefined if no pane is left. */
export function withoutPanes(tree: PaneTree, names: readonly PaneName[]): PaneTree | undefined {
  if (typeof tree === 'string') return names.includes(tree) ? undefined : tree;
  if ('tabs' in tree) {
    const tabs = tree.tabs.flatMap((tab) => {
      const content = withoutPanes(tab.content, names);
      return content ? [{ ...tab, content }] : [];
    });
    return tabs.length > 1 ? { tabs } : tabs.at(0)?.content;
  }
  const first = withoutPanes(tree.first, names);
  const second = withoutPanes(tree.second, names);
  return first && second ? { ...tree, first, second } : (first ?? second);
}
