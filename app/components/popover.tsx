import { startTransition, Suspense, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { ErrorBoundary } from './error-boundary';
import './popover.css';

interface PopoverProps {
  readonly role: 'menu' | 'dialog';
  readonly label: string;
  readonly trigger: ButtonProps;
  /** Mounted afresh each time that it opens. They may be lazy. */
  readonly children: ReactNode;
}

const MARGIN = 8;

function placeBeside(anchor: HTMLElement, popover: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const opensUp = top > innerHeight * 0.6;
  Object.assign(popover.style, {
    left: `${Math.max(MARGIN, Math.min(left, innerWidth - popover.offsetWidth - MARGIN))}px`,
    top: opensUp ? 'auto' : `${bottom + MARGIN / 2}px`,
    bottom: opensUp ? `${innerHeight - top + MARGIN / 2}px` : 'auto',
    maxHeight: `${(opensUp ? top : innerHeight - bottom) - 2 * MARGIN}px`,
  });
}

/** A button and what it opens. The browser closes it on Escape or a click outside, and gives the focus back. */
export function Popover({ role, label, trigger, children }: PopoverProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (!open || !button.current || !popover.current) return;
    popover.current.style.left = '0';
    placeBeside(button.current, popover.current);
    popover.current.querySelector<HTMLElement>('input, button:enabled')?.focus();
  }, [open]);

  return (
    <>
      <Button {...trigger} ref={button} popoverTarget={id} aria-haspopup={role} aria-expanded={open} />
      <div
        ref={popover}
        id={id}
        popover="auto"
        className="popover"
        role={role === 'dialog' ? role : undefined}
        aria-label={role === 'dialog' ? label : undefined}
        // A transition waits for lazy children, so that they are there to be measured and focused.
        onToggle={({ newState }) => (newState === 'open' ? startTransition(() => setOpen(true)) : setOpen(false))}
      >
        <Suspense>{open && <ErrorBoundary name={label}>{children}</ErrorBoundary>}</Suspense>
      </div>
    </>
  );
}

export const closePopoverAround = (element: Element): void => element.closest<HTMLElement>('[popover]')?.hidePopover();
