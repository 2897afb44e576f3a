import { useCallback, useEffect, useState } from 'react';
import type { Moment, TreeNodeView, TreeView } from '../../../interpreter';
import { nodeAround } from '../../components/tree/tree-shape';
import { useAnalysis } from '../../stores/analysis-store';
import { useProject } from '../../stores/project-store';
import { showPromptTree, usePrompt } from '../../stores/prompt-store';
import { reveal, useSelection } from '../../stores/selection-store';
import { useStepping } from '../../stores/stepping-store';
import { announceTreePart, requestTreePart, useTreePart } from '../../stores/tree-part-store';
import { fetchTreeAt } from '../../worker/analysis-client';

export interface ShownTree extends TreeView {
  readonly file: string;
  /** While stepping: the moment whose values belong on this tree. */
  readonly moment?: Moment;
  readonly reached?: number;
}

export type SelectNode = (index: number, focusEditor?: boolean) => void;

function reachedIn(nodes: readonly TreeNodeView[], moment: Moment | undefined): number | undefined {
  return moment?.place && nodeAround(nodes, moment.place.span);
}

/** The statement that the run has reached. The last one stays until the next has come, so that nothing flickers. */
function useSteppedTree(moment: Moment | undefined, file: string): (ShownTree & { cursor: number }) | undefined {
  const [stepped, setStepped] = useState<ShownTree & { cursor: number }>();
  const place = moment?.place?.file === file ? moment.place : undefined;
  if (stepped && !place) setStepped(undefined);
  useEffect(() => {
    if (!place) return;
    let wanted = true;
    void fetchTreeAt(place.span.from).then((tree) => {
      if (!wanted) return;
      const reached = tree && reachedIn(tree.nodes, moment);
      const { cursor } = useSelection.getState();
      setStepped(tree && { nodes: tree.nodes, selected: reached ?? 0, reached, file: place.file, moment, cursor });
    });
    return () => {
      wanted = false;
    };
  }, [moment, place]);
  return place && stepped;
}

/** The tree of whatever moved last: the cursor, the timeline, the prompt, or a choice in the drawing itself. */
export function useShownTree(): [ShownTree | undefined, SelectNode] {
  const latest = useAnalysis((state) => state.latest);
  const file = useProject((state) => state.activeFile);
  const moment = useStepping((state) => state.moment);
  const stepped = useSteppedTree(moment, file);
  const ofPrompt = usePrompt((state) => state.tree);

  // Choosing a node puts the cursor at its start, where the analysis would choose a smaller node or statement.
  const [choice, setChoice] = useState<{ tree: ShownTree; text?: string; moment?: Moment; from: number }>();
  // The cursor is watched only when it matters. Watching it always would redraw the tree before each analysis as well as after.
  const cursor = useSelection((state) => (choice || stepped ? state.cursor : -1));
  if (choice) {
    const start = choice.tree.nodes[choice.tree.selected].span.from;
    const same = choice.tree.file === file && choice.text === latest?.text && choice.moment === moment;
    // The editor moves its cursor a little after the choice is made.
    if (!same || (cursor !== start && cursor !== choice.from)) setChoice(undefined);
    else if (cursor !== choice.from) setChoice({ ...choice, from: cursor });
  }

  function atCursor(): ShownTree | undefined {
    if (!latest?.tree) return undefined;
    const here = moment?.place?.file === latest.file ? moment : undefined;
    return { ...latest.tree, file: latest.file, moment: here, reached: reachedIn(latest.tree.nodes, here) };
  }
  const shown = choice?.tree ?? (stepped?.cursor === cursor ? stepped : atCursor());

  const select = useCallback(
    (selected: number, focus = false): void => {
      if (!shown) return;
      const { moment } = useStepping.getState();
      setChoice({ tree: { ...shown, selected }, text: latest?.text, moment, from: useSelection.getState().cursor });
      reveal({ file: shown.file, span: shown.nodes[selected].span }, { focus });
    },
    [shown, latest],
  );

  const requested = useTreePart((state) => state.requested);
  // The analysis must have caught up with the file, or the choice would be dropped as out of date.
  const text = latest?.file === requested?.file ? latest?.text : undefined;
  useEffect(() => {
    if (requested?.kind !== 'node' || text === undefined) return;
    const { file, nodes, index } = requested;
    requestTreePart(undefined);
    setChoice({ tree: { nodes, selected: index, file }, text, moment, from: useSelection.getState().cursor });
    reveal({ file, span: nodes[index].span });
  }, [requested, text, moment]);

  const chosen = ofPrompt ? undefined : choice?.tree;
  useEffect(
    () => chosen && announceTreePart({ kind: 'node', file: chosen.file, nodes: chosen.nodes, index: chosen.selected }),
    [chosen],
  );

  // The prompt's text is in no file, so pointing at its tree lights nothing in the editor.
  if (ofPrompt) return [{ ...ofPrompt, file: '' }, (selected) => showPromptTree({ ...ofPrompt, selected })];
  return [shown, select];
}
