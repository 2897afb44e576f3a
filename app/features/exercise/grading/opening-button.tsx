import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Row } from '../../../../coursework';
import { Button } from '../../../components/button';
import { useGrading } from './grading-store';

interface Props {
  readonly row: Row;
  /** A row of a set is in two tables. */
  readonly from: 'totals' | 'checks';
  readonly children: ReactNode;
  onOpen(row: Row): void;
}

let lastUsed: Props['from'] | undefined;

/** Opens a row's program, and has the focus when the instructor comes back from it. */
export function OpeningButton({ row, from, children, onOpen }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const [wasOpened] = useState(() => {
    const { rows, opened = -1 } = useGrading.getState();
    return from === lastUsed && rows[opened] === row;
  });
  useEffect(() => {
    // The dialog takes the focus as it opens, so this takes it a moment later.
    if (wasOpened) requestAnimationFrame(() => button.current?.focus());
  }, [wasOpened]);

  function open(): void {
    lastUsed = from;
    onOpen(row);
  }

  return (
    <Button ref={button} variant="link" onClick={open}>
      {children}
    </Button>
  );
}
