/**
 * For a layout effect that measures or scrolls. Doing so at once would make the browser lay the page out after each change,
 * where the next frame needs only one layout. Returns the function that cancels it.
 */
export function beforePaint(action: () => void): () => void {
  const frame = requestAnimationFrame(action);
  return () => cancelAnimationFrame(frame);
}
