import { isolateTokens } from '../bidi';
import { splitProse } from '../prose';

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

const isolate = (token: string): HTMLElement => Object.assign(element('bdi', '', token), { dir: 'ltr' });

export const codeElement = (text: string, className = ''): HTMLElement =>
  element('code', className, ...isolateTokens(text, isolate));

/** What `Prose` draws, for the tooltips that CodeMirror owns. */
export const proseElement = (text: string, className = ''): HTMLElement =>
  element(
    'div',
    className,
    ...splitProse(text).map((piece) => (piece.isCode ? codeElement(piece.text, 'prose-code') : piece.text)),
  );
