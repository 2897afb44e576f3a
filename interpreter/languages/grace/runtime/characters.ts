// Grace counts characters, but the host counts UTF-16 units, of which an emoji has two. Searching every string for such
// pairs would make `size` slow, so none is searched until a text that has one has come in. That changes only the speed,
// which is why it may be remembered from run to run.

const SURROGATE = /[\ud800-\udfff]/;

let pairsAdmitted = false;
let latest: { readonly text: string; readonly characters: string | string[] } = { text: '', characters: '' };

/** Every text that enters a program, as a literal or from outside, must pass through here. */
export function admit(text: string): string {
  pairsAdmitted ||= SURROGATE.test(text);
  return text;
}

/** Something to index by character: the text itself, unless it has pairs. */
export function charactersOf(text: string): string | readonly string[] {
  if (!pairsAdmitted) return text;
  if (text !== latest.text) latest = { text, characters: SURROGATE.test(text) ? [...text] : text };
  return latest.characters;
}

export const sizeOf = (text: string): number => charactersOf(text).length;

export function sliceCharacters(text: string, from: number, to: number): string {
  const part = charactersOf(text).slice(from, to);
  return typeof part === 'string' ? part : part.join('');
}

/** How many characters lie before an offset in the host's units. */
export const charactersBefore = (text: string, offset: number): number =>
  typeof charactersOf(text) === 'string' ? offset : [...text.slice(0, offset)].length;
