import * as Radix from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { closeDialog } from '../stores/layout-store';
import { IconButton } from './button';
import './dialog.css';

export const DialogTitle = Radix.Title;

interface ModalProps {
  readonly className: string;
  /** One of them must be a `DialogTitle`. */
  readonly children: ReactNode;
}

/** A dialog with no look of its own. `openDialog` shows it, and Escape or `closeDialog` closes it. */
export function Modal({ className, children }: ModalProps): ReactNode {
  // Radix returns the focus only to a trigger of its own, but menus, keys and dropped files open these dialogs.
  const [opener] = useState(document.activeElement);
  function returnFocus(): void {
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  }
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Overlay className="modal-backdrop">
        <Radix.Content
          className={`modal ${className}`}
          aria-modal
          aria-describedby={undefined}
          // A stray click must not throw away what has been typed.
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={returnFocus}
        >
          {children}
        </Radix.Content>
      </Radix.Overlay>
    </Radix.Root>
  );
}

interface DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, children }: DialogProps): ReactNode {
  return (
    <Modal className={wide ? 'dialog dialog-wide' : 'dialog'}>
      <DialogTitle>{title}</DialogTitle>
      {children}
      <IconButton className="dialog-close" icon={X} label="Close" onClick={closeDialog} />
    </Modal>
  );
}
