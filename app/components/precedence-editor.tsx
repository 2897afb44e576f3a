import { GripVertical, Plus, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { GROUPINGS, isGrouping, readLevels, writeLevels, type WrittenLevel } from '../../interpreter';
import { announce } from '../stores/announcement-store';
import { Button, IconButton } from './button';
import './precedence-editor.css';

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

interface PrecedenceEditorProps {
  /** As it is written after the pragma's name. */
  readonly table: string;
  onChange(table: string): void;
}

/** Every move and every key rewrites the table at once. */
export function PrecedenceEditor({ table, onChange }: PrecedenceEditorProps): ReactNode {
  const levels = readLevels(table);
  const list = useRef<HTMLOListElement>(null);
  const [dragged, setDragged] = useState<number>();
  // The table drops the space after an operator, so the field keeps its own text while it is typed in.
  const [typed, setTyped] = useState<{ index: number; text: string }>();

  const write = (changed: readonly WrittenLevel[]): void => onChange(writeLevels(changed));
  const edit = (index: number, change: Partial<WrittenLevel>): void =>
    write(levels.with(index, { ...levels[index], ...change }));
  const rows = (): Element[] => [...(list.current?.children ?? [])];
  const focusHandle = (index: number): void => rows()[index]?.querySelector('button')?.focus();

  /** The rows stay where they are and change their contents, so the focus is sent after the level. */
  function move(from: number, to: number): void {
    if (to === from || to < 0 || to >= levels.length) return;
    write(levels.toSpliced(from, 1).toSpliced(to, 0, levels[from]));
    focusHandle(to);
    announce(`${levels[from].operators} is now on level ${to + 1} of ${levels.length}.`);
  }

  function pressKey(event: KeyboardEvent, index: number): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    move(index, index + step);
  }

  function grab({ currentTarget, pointerId, button }: PointerEvent, index: number): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    setDragged(index);
  }

  function drag({ clientY }: PointerEvent): void {
    if (dragged === undefined) return;
    const under = Math.max(
      rows().findLastIndex((row) => row.getBoundingClientRect().top <= clientY),
      0,
    );
    move(dragged, under);
    setDragged(under);
  }

  function remove(index: number): void {
    write(levels.toSpliced(index, 1));
    focusHandle(Math.min(index, levels.length - 2));
  }

  return (
    <div role="group" aria-label="Table of operators" className="precedence-editor">
      <p>The tightest level is at the top. Drag a handle, or press ↑ or ↓ on it.</p>
      <ol ref={list}>
        {levels.map(({ grouping, operators }, index) => (
          <li key={index} data-dragged={index === dragged || undefined}>
            <IconButton
              small
              icon={GripVertical}
              className="precedence-handle"
              label={`Move level ${index + 1}: ${operators}`}
              onKeyDown={(event) => pressKey(event, index)}
              onPointerDown={(event) => grab(event, index)}
              onPointerMove={drag}
              onLostPointerCapture={() => setDragged(undefined)}
            />
            <input
              aria-label={`Operators of level ${index + 1}`}
              placeholder="operators"
              autoCapitalize="off"
              spellCheck={false}
              value={typed?.index === index ? typed.text : operators}
              onChange={({ target }) => {
                setTyped({ index, text: target.value });
                edit(index, { operators: target.value });
              }}
              onBlur={() => setTyped(undefined)}
            />
            <select
              aria-label={`Grouping of level ${index + 1}`}
              value={grouping}
              onChange={({ target }) => isGrouping(target.value) && edit(index, { grouping: target.value })}
            >
              {GROUPINGS.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
            <IconButton
              small
              icon={X}
              label={`Remove level ${index + 1}`}
              disabled={levels.length === 1}
              onClick={() => remove(index)}
            />
          </li>
        ))}
      </ol>
      <Button small icon={Plus} onClick={() => write([...levels, { grouping: 'left', operators: '' }])}>
        Add a level
      </Button>
    </div>
  );
}
