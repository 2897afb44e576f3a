import { splitProse } from '../../components/split-prose';

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** What `Prose` draws, for the tooltips that CodeMirror owns. */
export const proseElement = (text: string, className = ''): HTMLElement =>
  element(
    'div',
    className,
    ...splitProse(text).map((piece) => (piece.isCode ? element('code', 'prose-code', piece.text) : piece.text)),
  );
