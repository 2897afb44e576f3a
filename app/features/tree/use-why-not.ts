import { useEffect, useState } from 'react';
import type { WhyNotView } from '../../../interpreter';
import { fileNamed, isSource, useProject } from '../../stores/project-store';
import { useSelection } from '../../stores/selection-store';
import { fetchWhyNot } from '../../worker/analysis-client';

/** The answer takes a few readings of the whole file, so it waits for the selection to rest. */
const PAUSE_MS = 120;

export interface WhyNot extends WhyNotView {
  readonly file: string;
  readonly text: string;
}

/** Why the editor's selection is not a node. Undefined if it is one, or if nothing is selected. */
export function useWhyNot(): WhyNot | undefined {
  // Without a selection none of these changes, so typing draws nothing here.
  const from = useSelection(({ cursor, anchor }) => (cursor === anchor ? 0 : Math.min(cursor, anchor)));
  const to = useSelection(({ cursor, anchor }) => (cursor === anchor ? 0 : Math.max(cursor, anchor)));
  const file = useProject(({ activeFile }) => activeFile);
  const language = useProject(({ project }) => project.language);
  const text = useProject(({ project }) =>
    from < to && isSource(project, file) ? fileNamed(project, file)?.text : undefined,
  );
  const [answer, setAnswer] = useState<WhyNot>();
  if (answer && answer.text !== text) setAnswer(undefined);
  useEffect(() => {
    if (text === undefined) return;
    let wanted = true;
    const timer = setTimeout(() => {
      void fetchWhyNot(language, text, { from, to }).then(
        (view) => wanted && setAnswer(view && { ...view, file, text }),
      );
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [language, file, text, from, to]);
  return answer;
}
