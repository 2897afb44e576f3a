import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { CallPage, RunningCall } from '../../../interpreter';
import { beforePaint } from '../../components/before-paint';
import { useFrame } from '../../components/drawing/use-frame';
import { Empty } from '../../components/pane';
import { useStepping } from '../../stores/stepping-store';
import { askTimeline, goToStep, pause } from '../../stores/timeline/moves';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import { CallFigure, elementId } from './call-figure';
import { layOut, scaleFor, type Box } from './call-layout';
import { scrollWithin } from './scroll-within';
import { shownCalls, type Choice, type ShownItem } from './shown-calls';
import './calls.css';

// The padding of the tree, and room for its scroll bar.
const MARGINS = 28;
const FIGURE_MARGIN = 6;

// Stepping back is less usual than stepping on, but it too should seldom need a replay.
const STEPS_BEHIND = 300;

const NO_PATH: readonly RunningCall[] = [];

const firstStepOf = (item: ShownItem): number => (item.kind === 'call' ? item.call.firstStep : item.firstStep);

export function CallsView(): ReactNode {
  const extent = useTimeline((state) => state.extent);
  if (!extent) return <Empty>After a run, the calls that your program made are drawn here as a tree.</Empty>;
  return <CallTree />;
}

function CallTree(): ReactNode {
  const moment = useStepping((state) => state.moment);
  const step = moment?.step ?? Infinity;
  const path = moment?.calls ?? NO_PATH;
  const running = path.at(-1)?.id;
  const [pages, setPages] = useState<readonly CallPage[]>([]);
  const [choices, setChoices] = useState<ReadonlyMap<number, Choice>>(new Map());
  const [chosenKey, setChosenKey] = useState<string>();
  const [frame, watchFrame] = useFrame();
  const tree = useRef<HTMLDivElement>(null);

  // A move brings the running call into view, whatever was folded over it.
  const [followed, setFollowed] = useState(running);
  if (followed !== running) {
    setFollowed(running);
    setChosenKey(undefined);
    const callers = new Set(path.slice(0, -1).map(({ id }) => id));
    if ([...callers].some((id) => choices.has(id)))
      setChoices(new Map([...choices].filter(([id]) => !callers.has(id))));
  }

  const shown = useMemo(() => shownCalls(pages, choices, path), [pages, choices, path]);
  const lacking = shown.isComplete ? undefined : JSON.stringify(shown.needed);
  useEffect(() => {
    if (!lacking) return;
    const request = {
      pages: JSON.parse(lacking) as CallPage[],
      step: (useStepping.getState().moment?.step ?? 0) - STEPS_BEHIND,
    };
    askTimeline('calls', (timeline) => timeline.calls(request), setPages);
  }, [lacking]);

  const room = frame && { width: frame.width - MARGINS, height: frame.height - MARGINS };
  // The calls that are still to come count too, so that the text keeps its size as the tree grows.
  const laidOut = room ? shown.roots.map((root) => layOut(root, room.width)) : [];
  const scale = room ? scaleFor(laidOut, room) : 1;
  const figures = laidOut
    .filter(({ boxes: [root] }) => firstStepOf(root.item) <= step)
    .map((figure) => ({ figure, boxes: figure.boxes.filter(({ item }) => firstStepOf(item) <= step) }));
  const boxes = figures.flatMap((each) => each.boxes);
  const wantedKey = chosenKey ?? String(running);
  const found = boxes.find(({ item }) => item.key === wantedKey);
  const active = found ?? boxes.at(0);
  // Between two calls of the main program, the latest stays in view.
  const inView = found ?? (moment && figures.at(-1)?.boxes[0]);
  const inViewId = inView && elementId(inView.item);
  useLayoutEffect(() => {
    function scroll(): void {
      const element = inViewId ? document.getElementById(inViewId) : null;
      const figure = element?.parentElement;
      const fits = figure && tree.current && figure.offsetHeight < tree.current.clientHeight;
      if (fits) scrollWithin(tree.current, figure, FIGURE_MARGIN);
      else scrollWithin(tree.current, element);
    }
    return beforePaint(scroll);
  }, [inViewId, inView?.y, frame]);

  const change = (id: number, choice: Choice): void =>
    setChoices(new Map(choices).set(id, { ...choices.get(id), ...choice }));

  function choose(item: ShownItem): void {
    setChosenKey(item.key);
    if (item.kind === 'gap') return change(item.parent, { page: item.page });
    pause();
    goToStep(item.call.firstStep);
  }

  function toggle(item: ShownItem): void {
    setChosenKey(item.key);
    if (item.kind === 'call') change(item.call.id, { unfolded: item.isFolded });
  }

  function pressKey(event: KeyboardEvent): void {
    if (!active || event.altKey || event.ctrlKey || event.metaKey) return;
    const { item } = active;
    const at = boxes.indexOf(active);
    const moveTo = (box: Box | undefined): void => box && setChosenKey(box.item.key);
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => moveTo(boxes[at + 1]),
      ArrowUp: () => moveTo(boxes[at - 1]),
      Home: () => moveTo(boxes[0]),
      End: () => moveTo(boxes.at(-1)),
      ArrowRight: () =>
        item.kind === 'call' && item.isFolded ? toggle(item) : moveTo(boxes.find(({ parent }) => parent === active)),
      ArrowLeft: () => (item.children.length > 0 ? toggle(item) : moveTo(active.parent)),
      Enter: () => choose(item),
      ' ': () => choose(item),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
  }

  function whyEmpty(): string {
    if (!shown.isComplete) return 'Replaying…';
    return shown.roots.length > 0 ? 'No method of yours has been called yet.' : 'This run called no method of yours.';
  }

  const depth = path.at(0)?.depth ?? 0;
  return (
    <div className="calls" ref={watchFrame}>
      {depth > 0 && <p className="calls-note">These calls are inside {numeral(depth)} others.</p>}
      {boxes.length === 0 ? (
        <Empty>{whyEmpty()}</Empty>
      ) : (
        <div
          ref={tree}
          className="call-tree"
          style={{ '--call-scale': scale } as CSSProperties}
          role="tree"
          aria-label="Calls"
          aria-busy={!shown.isComplete}
          aria-activedescendant={active && elementId(active.item)}
          tabIndex={0}
          onKeyDown={pressKey}
        >
          {figures.map((each) => (
            <CallFigure
              key={each.boxes[0].item.key}
              {...each}
              step={step}
              running={running}
              active={active?.item.key}
              onChoose={choose}
              onToggle={toggle}
            />
          ))}
        </div>
      )}
    </div>
  );
}
