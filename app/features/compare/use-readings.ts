import { useEffect, useState } from 'react';
import {
  projectOfColumn,
  type Comparison,
  type FileDiagnostic,
  type Project,
  type Span,
  type TreeNodeView,
} from '../../../interpreter';
import { fetchWholeTree } from '../../worker/analysis-client';
import { differingNodes, placesOfDifference } from './differences';
import type { ReadText } from './grouping';

/** Every column's whole tree is sent to the page after each pause in the typing. */
const MAX_COMPARED_LENGTH = 100_000;

const PAUSE_MS = 120;

/** What one column makes of its text. Every span is in the text as it was typed, without the column's pragma lines. */
export interface Reading extends ReadText {
  readonly project: Project;
  readonly diagnostics: readonly FileDiagnostic[];
  readonly differing: readonly number[];
}

export interface Readings {
  /** The comparison that they are about, which lags the typing by a moment. */
  readonly comparison: Comparison;
  readonly columns: readonly Reading[];
  /** Where the shared text is read differently. */
  readonly places: readonly Span[];
  /** Why there are no columns. */
  readonly trouble?: string;
}

/** Moves a span of the column's program into the text as it was typed. */
export function asTyped({ project, text }: Pick<Reading, 'project' | 'text'>, { from, to }: Span): Span {
  const added = project.files[0].text.length - text.length;
  return { from: Math.max(from - added, 0), to: Math.max(to - added, 0) };
}

async function read(comparison: Comparison): Promise<Readings> {
  const { columns: chosen, text: shared } = comparison;
  if (chosen.some(({ text = shared }) => text.length > MAX_COMPARED_LENGTH)) {
    const trouble = `Compare reads up to ${MAX_COMPARED_LENGTH.toLocaleString('en')} characters. Keep just the part in question.`;
    return { comparison, columns: [], places: [], trouble };
  }
  const trees = await Promise.all(
    chosen.map(async (column) => {
      const source = { project: projectOfColumn(shared, column), text: column.text ?? shared };
      const { nodes, diagnostics } = await fetchWholeTree(source.project);
      const moved = nodes.map((node): TreeNodeView => ({ ...node, span: asTyped(source, node.span) }));
      return { ...source, language: column.language, nodes: moved, diagnostics };
    }),
  );
  const differing = differingNodes(trees);
  const columns = trees.map((tree, index) => ({ ...tree, differing: differing[index] }));
  const spans = columns.flatMap(({ text, nodes, differing }) =>
    text === shared ? differing.map((at) => nodes[at].span) : [],
  );
  return { comparison, columns, places: placesOfDifference(spans) };
}

/** The last answer stays until the next has come, so that nothing flickers. */
export function useReadings(comparison: Comparison): Readings | undefined {
  const [readings, setReadings] = useState<Readings>();
  useEffect(() => {
    let wanted = true;
    const failed = (error: unknown): Readings => {
      console.error(error);
      return {
        comparison,
        columns: [],
        places: [],
        trouble: 'The playground could not read this text. It will try again as you type.',
      };
    };
    const timer = setTimeout(() => {
      void read(comparison)
        .catch(failed)
        .then((answer) => wanted && setReadings(answer));
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [comparison]);
  return readings;
}
