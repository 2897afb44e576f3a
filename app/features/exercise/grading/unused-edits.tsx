import { useState, type ReactNode } from 'react';
import { editKeyOf } from '../../../../coursework';
import { Button } from '../../../components/button';
import { discardEdits, useGrading } from './grading-store';

/** Edits of work that is not being marked now. They apply again if it comes back, and go only when the instructor says. */
export function UnusedEdits(): ReactNode {
  const { edits, rows, only, phase } = useGrading();
  const [asking, setAsking] = useState(false);
  const used = new Set(rows.map(editKeyOf));
  const unused = Object.entries(edits).filter(([key]) => !used.has(key));
  if (unused.length === 0 || phase === 'reading') return null;

  function discard(): void {
    discardEdits(unused.map(([key]) => key));
    setAsking(false);
  }

  return (
    <details className="grading-unused">
      <summary className={only ? undefined : 'grading-warning'}>
        {unused.length} of your edits {unused.length === 1 ? 'is' : 'are'} for work that is not being marked now
      </summary>
      <ul tabIndex={0}>
        {unused.map(([key, { about, mark, comment }]) => (
          <li key={key}>
            <bdi>{about}</bdi>: {mark} {comment && <q>{comment}</q>}
          </li>
        ))}
      </ul>
      <div className="grading-row">
        {asking && <span role="alert">They cannot be brought back.</span>}
        <Button small variant="outline" onClick={() => setAsking(!asking)}>
          {asking ? 'Keep them' : 'Discard them…'}
        </Button>
        {asking && (
          <Button small variant="outline" onClick={discard}>
            Discard them
          </Button>
        )}
      </div>
    </details>
  );
}
