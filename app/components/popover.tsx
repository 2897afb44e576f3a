import * as Radix from '@radix-ui/react-popover';
import { createContext, use, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Button, type ButtonProps } from './button';
import { ErrorBoundary } from './error-boundary';
import './popover.css';

const CloseContext = createContext((): void => {});

/** For the contents of a popover: returns the function that closes it. */
export const useClosePopover = (): (() => void) => use(CloseContext);

/** Radix gives the focus back a moment after closing. By then an action may have put it somewhere better. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

/** What menus and popovers have in common: their look, their place beside the button, and their way of closing. */
export const POPUP_PROPS = {
  className: 'popover',
  align: 'start',
  sideOffset: 4,
  collisionPadding: 8,
  onCloseAutoFocus: keepMovedFocus,
} as const;

interface Popup {
  readonly isOpen: boolean;
  readonly triggerRef: RefObject<HTMLButtonElement | null>;
  /** The button's pane or dialog, so that it is read as part of that. A pane's header could clip it. */
  readonly container: Element | null;
  setOpen(isOpen: boolean): void;
  /** Focuses the button at once, so that a dialog which opens next knows where to return the focus. */
  close(): void;
}

export function usePopup(): Popup {
  const [container, setContainer] = useState<Element | null>(null);
  const triggerRef = useRef<HTMLButtonElement>(null);
  function setOpen(isOpen: boolean): void {
    setContainer(isOpen ? (triggerRef.current?.closest('.pane, .modal') ?? document.querySelector('main')) : null);
  }
  function close(): void {
    setOpen(false);
    triggerRef.current?.focus();
  }
  return { isOpen: container !== null, triggerRef, container, setOpen, close };
}

interface PopoverProps {
  readonly label: string;
  readonly trigger: ButtonProps;
  /** Where it opens, if not below the button. */
  readonly side?: 'left';
  /** Mounted afresh each time that it opens. */
  readonly children: ReactNode;
}

/** A button and the small dialog that it opens. The rest of the page stays in use. */
export function Popover({ label, trigger, side, children }: PopoverProps): ReactNode {
  const { isOpen, triggerRef, container, setOpen, close } = usePopup();
  return (
    <Radix.Root open={isOpen} onOpenChange={setOpen}>
      <Radix.Trigger asChild ref={triggerRef}>
        <Button {...trigger} />
      </Radix.Trigger>
      <Radix.Portal container={container}>
        <Radix.Content {...POPUP_PROPS} side={side} aria-label={label}>
          <CloseContext value={close}>
            <ErrorBoundary name={label}>{children}</ErrorBoundary>
          </CloseContext>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface AnchoredPopoverProps {
  readonly label: string;
  /** The button of the menu that opened it, which gets the focus back. */
  readonly anchor: HTMLElement;
  readonly children: ReactNode;
  onClose(): void;
}

/** A popover that an item of a menu opens, in that menu's place. */
export function AnchoredPopover({ label, anchor, children, onClose }: AnchoredPopoverProps): ReactNode {
  function returnFocus(event: Event): void {
    event.preventDefault();
    if (document.activeElement === document.body) anchor.focus();
  }
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={{ current: anchor }} />
      <Radix.Portal container={document.querySelector('main')}>
        <Radix.Content {...POPUP_PROPS} aria-label={label} onCloseAutoFocus={returnFocus}>
          <ErrorBoundary name={label}>{children}</ErrorBoundary>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
