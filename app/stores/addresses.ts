import type { Project } from '../../interpreter';

/** Chat and mail programs cut longer addresses short. */
export const SAFE_LINK_LENGTH = 2000;

/** The whole playground with the fragment, whatever a course page has asked of this copy. */
export function addressOf(fragment: string, panes?: readonly string[]): string {
  const address = new URL(location.href);
  address.search = panes ? `panes=${panes.join(',')}` : '';
  address.hash = fragment;
  return address.href;
}

/** The form that anyone can write by hand. Brackets are escaped too, because Markdown ends a link at one. */
export function plainFragment({ files, language }: Project): string {
  // Half of a surrogate pair cannot be encoded.
  const whole = files[0].text.replace(/\p{Surrogate}/gu, '\ufffd');
  const text = encodeURIComponent(whole).replaceAll('(', '%28').replaceAll(')', '%29');
  return `code=${text}&lang=${language}`;
}

export const frameSnippet = (address: string): string =>
  `<iframe src="${address.replaceAll('&', '&amp;')}" title="Grace Playground" width="100%" height="560" allow="clipboard-write" style="border: 0"></iframe>`;
