import { memo, useEffect, useState, type ReactNode } from 'react';
import { isError, type FileDiagnostic, type Project } from '../../../interpreter';
import { Problem } from '../../components/problem';
import { useAnalysis } from '../../stores/analysis-store';

/** Half-typed code is always wrong, so the list waits for a pause before it says so. */
const PAUSE_MS = 400;
const MAX_LISTED = 20;

export function ProblemList(): ReactNode {
  const project = useAnalysis(({ latest }) => latest?.project);
  const diagnostics = useAnalysis(({ latest }) => latest?.diagnostics);
  const [settled, setSettled] = useState({ project, diagnostics });

  useEffect(() => {
    const timer = setTimeout(() => setSettled({ project, diagnostics }), diagnostics?.length ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [project, diagnostics]);

  return <Problems {...settled} />;
}

interface ProblemsProps {
  readonly project?: Project;
  readonly diagnostics?: readonly FileDiagnostic[];
}

const Problems = memo(function Problems({ project: about, diagnostics: all = [] }: ProblemsProps): ReactNode {
  if (!about || all.length === 0) return null;
  const errorsFirst = all.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  return (
    <ul className="problem-list" aria-label="Problems" tabIndex={0}>
      {errorsFirst.slice(0, MAX_LISTED).map((diagnostic, index) => (
        <li key={index}>
          <Problem diagnostic={diagnostic} project={about} />
        </li>
      ))}
      {all.length > MAX_LISTED && <li className="problem">And {all.length - MAX_LISTED} more.</li>}
    </ul>
  );
});
