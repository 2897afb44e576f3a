// Enough to clear a table's heading, and to show what is next to the element.
const MARGIN = 36;

/** Unlike `scrollIntoView`, this never moves the page, or a course page that embeds it. */
export function scrollWithin(container: Element | null, element: Element | null | undefined, margin = MARGIN): void {
  if (!container || !element) return;
  const outer = container.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.bottom > outer.bottom - margin) container.scrollTop += inner.bottom - outer.bottom + margin;
  else if (inner.top < outer.top + margin) container.scrollTop += inner.top - outer.top - margin;
}
