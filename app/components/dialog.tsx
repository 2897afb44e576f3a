import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { closeDialog } from '../stores/layout-store';
import { IconButton } from './button';
import './dialog.css';

interface DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** Shown by `openDialog`. The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
export function Dialog({ title, wide, children }: DialogProps): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="dialog" data-wide={wide} aria-labelledby={id} onClose={closeDialog}>
      <h2 id={id}>{title}</h2>
      {children}
      <IconButton className="dialog-close" icon={X} label="Close" onClick={() => dialog.current?.close()} />
    </dialog>
  );
}

export const closeDialogAround = (element: Element): void => element.closest('dialog')?.close();
