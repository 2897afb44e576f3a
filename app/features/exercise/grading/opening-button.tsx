import { useEffect, useRef, type ReactNode } from 'react';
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
  useEffect(() => {
    const { rows, opened = -1 } = useGrading.getState();
    // The dialog takes the focus as it opens, so this takes it a moment later.
    if (from === lastUsed && rows[opened] === row) requestAnimationFrame(() => button.current?.focus());
  }, [row, from]);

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
