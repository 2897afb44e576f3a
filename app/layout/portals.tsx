// React forgets a component that moves to another parent. So a pane is rendered once, into an element of its own, and
// that element is moved to wherever the layout has a slot for it.
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface Scrolled {
  readonly part: Element;
  readonly top: number;
  readonly left: number;
}

function restore(scrolled: readonly Scrolled[]): void {
  for (const { part, top, left } of scrolled) part.scrollTo({ top, left });
}

export class Portal {
  private readonly element = Object.assign(document.createElement('div'), { className: 'portal' });
  /** A browser resets the scrolling and the focus of whatever leaves the document. */
  private scrolled: Scrolled[] = [];
  private focused: HTMLElement | undefined;

  /** The contents stay mounted for as long as this is rendered, in a slot or not. Render it after the slot. */
  render(contents: ReactNode, key?: string): ReactNode {
    return createPortal(contents, this.element, key);
  }

  slot(): ReactNode {
    return <div className="portal" ref={this.attach} />;
  }

  private readonly attach = (slot: HTMLElement | null): (() => void) => {
    slot?.append(this.element);
    restore(this.scrolled);
    // A new divider takes its place only after this render, and until then there may be less to scroll.
    const cutShort = this.scrolled.filter(({ part, top }) => part.scrollTop < top);
    const frame = requestAnimationFrame(() => restore(cutShort));
    if (document.activeElement === document.body) this.focused?.focus({ preventScroll: true });
    return () => {
      cancelAnimationFrame(frame);
      this.detach();
    };
  };

  private detach(): void {
    const { element } = this;
    this.scrolled = [...element.querySelectorAll(':not(svg *)')]
      .map((part) => ({ part, top: part.scrollTop, left: part.scrollLeft }))
      .filter(({ top, left }) => top !== 0 || left !== 0);
    this.focused = element.querySelector<HTMLElement>(':focus') ?? undefined;
    element.remove();
  }
}
