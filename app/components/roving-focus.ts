import type { KeyboardEvent } from 'react';

const KEYS = { row: ['ArrowLeft', 'ArrowRight'], column: ['ArrowUp', 'ArrowDown'] };

/** Moves the focus among the buttons of a menu or a row of tabs, and answers the one that it reached. */
export function moveFocus(event: KeyboardEvent<HTMLElement>, axis: keyof typeof KEYS): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.indexOf(event.target as HTMLElement);
  const [back, forward] = KEYS[axis];
  const index = { [back]: at - 1, [forward]: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const item = items.at(index);
  item?.focus();
  return item;
}
