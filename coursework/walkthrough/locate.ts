// Finds a note's moment in the program as it is now. This runs the program, so call it in a worker.
import type { TreeNodeView } from '../../interpreter/analysis/views';
import type { ParserSteps } from '../../interpreter/parsing/steps';
import type { Project } from '../../interpreter/project/project';
import { analyse, parserSteps } from '../../interpreter/session/compile';
import { abridged } from '../../interpreter/source/phrases';
import type { Span } from '../../interpreter/source/span';
import type { FoundStep, Prediction } from '../prediction/predictions';
import { findStep, type Problem } from '../prediction/scene';
import { relocate } from './relocate';
import type { Anchor, Note } from './walkthrough';

export type Located = { readonly anchor: Anchor } & (
  | ({ readonly kind: 'step'; readonly question?: Prediction } & FoundStep)
  | { readonly kind: 'node'; readonly nodes: readonly TreeNodeView[]; readonly index: number }
  | { readonly kind: 'move'; readonly parse: ParserSteps; readonly index: number }
);

/** A node of a tree, or a move of the parser. */
interface Part {
  readonly kind: string;
  readonly span: Span;
}

const indexesOf = (parts: readonly Part[], { kind, span }: Part): number[] =>
  parts.flatMap((part, index) =>
    part.kind === kind && part.span.from === span.from && part.span.to === span.to ? [index] : [],
  );

/** Counts, from 1, among the parts with the same kind and span. */
export const occurrenceOf = (parts: readonly Part[], index: number): number =>
  indexesOf(parts, parts[index]).indexOf(index) + 1;

export const quoteOf = ({ text, span }: Anchor): string =>
  `\`${abridged(text.slice(span.from, span.to).replace(/\s+/g, ' ').replaceAll('`', "'"), 40) || '…'}\``;

export const lostCodeOf = (anchor: Anchor): Problem => ({
  problem: `Its code, ${quoteOf(anchor)}, has been changed or removed.`,
});

export async function locateNote(project: Project, note: Note): Promise<Located | Problem> {
  const { pin } = note;
  if (pin.kind === 'start') {
    const text = project.files.find(({ name }) => name === project.main)?.text ?? '';
    return {
      kind: 'step',
      anchor: { file: project.main, text, span: { from: 0, to: 0 } },
      step: 0,
      sentence: '',
      predictions: [],
    };
  }
  const anchor = relocate(note.anchor, project);
  if (!anchor) return lostCodeOf(note.anchor);
  const { file, text, span } = anchor;
  if (pin.kind === 'step') {
    const found = await findStep(project, pin.run, { file, span, role: pin.role, occurrence: pin.occurrence });
    if ('problem' in found) return found;
    return { kind: 'step', anchor, ...found, question: found.predictions.find(({ ask }) => ask === pin.ask) };
  }

  const statement = (anchor.also ?? span).from;
  const among = (parts: readonly Part[] = []): number | undefined =>
    indexesOf(parts, { kind: pin.role, span })[pin.occurrence - 1];
  const regrouped = { problem: `The parser no longer reads ${quoteOf(anchor)} in the same way.` };
  if (pin.kind === 'node') {
    const nodes = (await analyse(project, file)).treeAt(statement)?.nodes;
    const index = among(nodes);
    return nodes && index !== undefined ? { kind: 'node', anchor, nodes, index } : regrouped;
  }
  const parse = await parserSteps(project.language, text, statement);
  const index = among(parse?.steps);
  return parse && index !== undefined ? { kind: 'move', anchor, parse, index } : regrouped;
}
