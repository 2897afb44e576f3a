// React forgets a component that moves to another parent. So a pane is rendered once, into an element of its own, and
// that element is moved to wherever the layout has a slot for it.
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

export class Portal {
  private readonly element = Object.assign(document.createElement('div'), { className: 'portal' });
  /** A browser resets the scrolling and the focus of whatever leaves the document. */
  private scrolled: { readonly part: Element; readonly top: number; readonly left: number }[] = [];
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
    const { scrolled } = this;
    const restore = (): void => scrolled.forEach(({ part, top, left }) => part.scrollTo({ top, left }));
    restore();
    // A new divider takes its place only after this render, and until then there may be less to scroll.
    const frame = requestAnimationFrame(restore);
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
