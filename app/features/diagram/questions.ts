// Asking where a value of the diagram came from, by pointer or by keyboard.
import { useState, type KeyboardEvent } from 'react';
import type { Rectangle } from '../../components/drawing/camera';
import { announce } from '../../stores/announcement-store';
import { askWhereFrom } from '../../stores/timeline/provenance';
import type { PlacedBox } from './place-objects';

const serialOf = (id: string): number => Number(id.split(' ')[1]);

export function askAboutObject(id: string): void {
  if (id.startsWith('object ')) askWhereFrom({ kind: 'object', serial: serialOf(id) });
}

/** Returns the function that asks about a row's value, or undefined if the row has none to ask about. */
export function questionOf({ id, kind, rows }: PlacedBox, row: number): (() => void) | undefined {
  if (row >= rows.length) return undefined;
  const { label, target, variable } = rows[row];
  if (variable) return () => askWhereFrom({ kind: 'variable', variable }, label);
  if (kind === 'list' || kind === 'table')
    return () => askWhereFrom({ kind: 'element', serial: serialOf(id), index: row });
  return target === undefined ? undefined : () => askAboutObject(target);
}

interface Choice {
  readonly key: string;
  readonly description: string;
  readonly area: Rectangle;
  ask(): void;
}

const choicesIn = (box: PlacedBox): Choice[] =>
  box.shape.cells.flatMap(({ row, x, y, width, height }) => {
    const ask = questionOf(box, row);
    if (!ask) return [];
    const { label, text } = box.rows[row];
    const description = `${[label, text].filter(Boolean).join(' = ')}, in ${box.title}`;
    return { key: `${box.id} ${row}`, description, area: { x: box.x + x, y: box.y + y, width, height }, ask };
  });

const MOVES: Partial<Record<string, number>> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Enter chooses the first value. The arrows then move among the values, Enter asks about one, and Escape lets go. */
export function useChosenValue(boxes: readonly PlacedBox[]): [Rectangle | undefined, (event: KeyboardEvent) => void] {
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = chosenKey === undefined ? undefined : boxes.flatMap(choicesIn).find(({ key }) => key === chosenKey);

  function moveBy(distance: number): void {
    const choices = boxes.flatMap(choicesIn);
    const at = choices.findIndex(({ key }) => key === chosenKey);
    const next = choices.at((at + distance) % choices.length);
    setChosenKey(next?.key);
    if (next) announce(next.description);
  }

  function pressKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const distance = MOVES[event.key];
    if (event.key === 'Enter' && chosen) chosen.ask();
    else if (event.key === 'Enter') moveBy(1);
    else if (chosen && distance) moveBy(distance);
    else if (chosen && event.key === 'Escape') setChosenKey(undefined);
    else return;
    event.preventDefault();
  }

  return [chosen?.area, pressKey];
}
