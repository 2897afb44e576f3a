// Decides which of a run's calls are on show, and which pages of calls that needs.
import {
  CALLS_PER_PAGE,
  type CallPage,
  type CallsRequest,
  type CallView,
  type RunningCall,
} from '../../../interpreter';

/** What the user has asked of one call. */
export interface Choice {
  readonly unfolded?: boolean;
  readonly page?: number;
}

interface Item {
  readonly key: string;
  readonly level: number;
  readonly children: readonly ShownItem[];
}

export interface ShownCall extends Item {
  readonly kind: 'call';
  readonly call: CallView;
  readonly isFolded: boolean;
}

/** Stands for the calls of `parent` on one side of the page that is on show. */
export interface ShownGap extends Item {
  readonly kind: 'gap';
  readonly text: string;
  readonly parent: number;
  readonly page: number;
  /** The step from which the calls that it stands for are no longer all to come. */
  readonly firstStep: number;
}

export type ShownItem = ShownCall | ShownGap;

// A small tree is unfolded whole, until there are so many on show that a step would be slow to draw.
const SMALL_TREE = 30;
const MOST_UNFOLDED = 150;

// A large tree is unfolded while it has room. A call shares its room among its children, so a chain goes deeper than a fork.
const FULL_ROOM = 12;
const LEAST_ROOM = 4;

interface Shown {
  readonly roots: readonly ShownItem[];
  readonly needed: CallsRequest['pages'];
  readonly isComplete: boolean;
}

export function shownCalls(
  pages: readonly CallPage[],
  choices: ReadonlyMap<number, Choice>,
  path: readonly RunningCall[],
): Shown {
  const known = new Map(pages.map((page) => [page.parent, page]));
  const runningChild = new Map(path.slice(1).map((child, at) => [path[at].id, child]));
  const needed: Pick<CallPage, 'parent' | 'page'>[] = [];
  let isComplete = true;
  let count = 0;

  function callItem(call: CallView, level: number, room: number, isInSmallTree: boolean): ShownCall {
    const chosen = choices.get(call.id)?.unfolded;
    const isSmall = isInSmallTree || (call.inside <= SMALL_TREE && count + call.inside <= MOST_UNFOLDED);
    const isUnfolded = call.inside > 0 && (chosen ?? (runningChild.has(call.id) || isSmall || room >= LEAST_ROOM));
    count += 1;
    const children = isUnfolded ? itemsUnder(call.id, level + 1, chosen ? FULL_ROOM : room, isSmall) : [];
    return { kind: 'call', key: String(call.id), call, level, children, isFolded: call.inside > 0 && !isUnfolded };
  }

  function itemsUnder(parent: number, level: number, room: number, isInSmallTree: boolean): ShownItem[] {
    const page = choices.get(parent)?.page ?? Math.floor((runningChild.get(parent)?.index ?? 0) / CALLS_PER_PAGE);
    needed.push({ parent, page });
    const found = known.get(parent);
    if (found?.page !== page) isComplete = false;
    if (!found) return [];
    const { calls, total } = found;
    const share = level === 1 && total < LEAST_ROOM ? room : Math.min(room - 1, room / total);
    const gap = (hidden: number, word: string, towards: number, firstStep: number): ShownGap[] => {
      const text = `${hidden.toLocaleString('en')} ${word}`;
      const key = `${parent} ${word}`;
      return hidden > 0
        ? [{ kind: 'gap', key, level, children: [], text, parent, page: found.page + towards, firstStep }]
        : [];
    };
    const earlier = found.page * CALLS_PER_PAGE;
    return [
      ...gap(earlier, 'earlier', -1, 0),
      ...calls.map((call) => callItem(call, level, share, isInSmallTree)),
      ...gap(total - earlier - calls.length, 'later', 1, (calls.at(-1)?.lastStep ?? 0) + 1),
    ];
  }

  const roots = itemsUnder(path.at(0)?.id ?? 0, 1, FULL_ROOM, false);
  return { roots, needed, isComplete };
}
