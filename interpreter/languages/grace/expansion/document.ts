// Text that is pieced together from a program and from new code, and can be indented as a whole.
import type { Rewrite } from '../../../analysis/expansion';

export type Document =
  | string
  | readonly Document[]
  // Moves each line that begins inside it, to the left if the amount is negative.
  | { readonly amount: number; readonly content: Document }
  // A string that runs over several lines, whose text a shift would change.
  | { readonly verbatim: string }
  | { readonly rewrite: Omit<Rewrite, 'expanded'>; readonly content: Document };

export const shifted = (amount: number, content: Document): Document => ({ amount, content });

export const lineAt = (margin: number): string => `\n${' '.repeat(margin)}`;

export const separated = (items: readonly Document[], separator: string): Document =>
  items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));

class Printer {
  text = '';
  readonly rewrites: Rewrite[] = [];
  /** The spaces that begin this line, until something follows them. */
  private margin: number | undefined;

  print(document: Document, shift: number): void {
    if (typeof document === 'string') this.write(document, shift);
    else if ('amount' in document) this.print(document.content, shift + document.amount);
    else if ('verbatim' in document) this.append(document.verbatim, shift);
    else if ('rewrite' in document) {
      this.append('', shift);
      const from = this.text.length;
      this.print(document.content, shift);
      this.rewrites.push({ ...document.rewrite, expanded: { from, to: this.text.length } });
    } else for (const each of document) this.print(each, shift);
  }

  private write(text: string, shift: number): void {
    for (const [index, line] of text.split(/\r\n?|[\n\u2028]/).entries()) {
      if (index > 0) {
        this.text += '\n';
        this.margin = 0;
      }
      const rest = this.margin === undefined ? line : line.replace(/^ +/, '');
      if (this.margin !== undefined) this.margin += line.length - rest.length;
      if (rest !== '') this.append(rest, shift);
    }
  }

  private append(text: string, shift: number): void {
    if (this.margin !== undefined) this.text += ' '.repeat(Math.max(0, this.margin + shift));
    this.margin = undefined;
    this.text += text;
  }
}

export function print(document: Document): { readonly text: string; readonly rewrites: readonly Rewrite[] } {
  const printer = new Printer();
  printer.print(document, 0);
  const rewrites = printer.rewrites.sort((a, b) => a.original.from - b.original.from || b.original.to - a.original.to);
  return { text: printer.text, rewrites };
}
