// Turns the browser's pointer and key events into those that a program has asked for.
import { useRef, type DOMAttributes, type KeyboardEvent, type PointerEvent } from 'react';
import type { Item } from '../../../interpreter';
import { sendEvent } from '../../stores/run/run-store';
import type { UserEvent } from '../../worker/event-loop';
import { useView } from './view';

// A finger never lifts from quite where it landed.
const CLICK_SLACK = 6;

const WHOLE_CLICK = ['press', 'release', 'click'];

const SCROLLING_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/** In the item's own pixels, although a canvas may be shown smaller than it is. */
export function pointIn(
  item: Item,
  element: Element,
  at: { clientX: number; clientY: number },
): { x: number; y: number } {
  const { left, top, width } = element.getBoundingClientRect();
  const scale = item.kind === 'canvas' ? item.width / width : 1;
  return { x: Math.round((at.clientX - left) * scale), y: Math.round((at.clientY - top) * scale) };
}

export function useEvents(item: Item): DOMAttributes<HTMLElement> {
  const pressedAt = useRef<{ x: number; y: number }>(undefined);
  const listens = (useView().mode === 'running' && item.listens) || [];
  if (listens.length === 0) return {};

  function send(type: string, details?: Partial<UserEvent>): void {
    if (listens.includes(type)) sendEvent({ type, target: item.id, ...details });
  }

  const pointer = (type: string) => (event: PointerEvent) => send(type, pointIn(item, event.currentTarget, event));

  function key(type: string, event: KeyboardEvent, code = event.keyCode): void {
    if (!listens.includes(type) || event.ctrlKey || event.metaKey || event.key === 'Tab') return;
    // A game's arrows and Space must not scroll the pane, but a control keeps its own uses for them.
    if (event.target instanceof HTMLCanvasElement && SCROLLING_KEYS.test(event.key)) event.preventDefault();
    send(type, { code });
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      if (item.kind === 'canvas') event.currentTarget.setPointerCapture(event.pointerId);
      pressedAt.current = { x: event.clientX, y: event.clientY };
      pointer('press')(event);
    },
    onPointerMove: (event) => pointer(pressedAt.current ? 'drag' : 'move')(event),
    onPointerUp(event) {
      const from = pressedAt.current;
      pressedAt.current = undefined;
      if (!from) return;
      pointer('release')(event);
      const isStill = Math.hypot(event.clientX - from.x, event.clientY - from.y) <= CLICK_SLACK;
      if (isStill && item.kind !== 'button') pointer('click')(event);
    },
    onPointerCancel: () => (pressedAt.current = undefined),
    onPointerEnter: pointer('enter'),
    onPointerLeave(event) {
      pressedAt.current = undefined;
      pointer('exit')(event);
    },
    onClick({ detail }) {
      if (item.kind !== 'button') return;
      // A click from the keyboard has had no press or release, and a program may be waiting for either.
      for (const type of detail === 0 ? WHOLE_CLICK : ['click']) send(type);
    },
    onKeyDown(event) {
      key('keyPress', event);
      if ([...event.key].length === 1) key('keyType', event, event.key.codePointAt(0));
      else if (event.key === 'Enter') key('keyType', event);
      // Without a mouse, Enter clicks the middle of a canvas.
      if (item.kind === 'canvas' && event.key === 'Enter')
        for (const type of WHOLE_CLICK) send(type, { x: item.width / 2, y: item.height / 2 });
    },
    onKeyUp: (event) => key('keyRelease', event),
    onFocus: () => send('focus'),
    onBlur: () => send('blur'),
  };
}
