import { Parentheses } from 'lucide-react';
import type { ReactNode } from 'react';
import { applyFix, type Fix } from '../../../interpreter';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { setText } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';
import type { WhyNot } from './use-why-not';

/** Takes the place of the rule while the selection is not a node. */
export function WhyNotWords({ file, text, span, quoted, reason, fix }: WhyNot): ReactNode {
  function enclose(parentheses: Fix): void {
    setText(file, applyFix(text, parentheses));
    reveal({ file, span: { from: span.from + 1, to: span.to + 1 } }, { focus: true });
  }
  return (
    <div role="group" aria-label="Why not this grouping?" className="tree-why-not" tabIndex={0}>
      <div>
        <h3>
          <Prose text={`Why not ${quoted}?`} />
        </h3>
        {fix && (
          <Button small variant="outline" icon={Parentheses} onClick={() => enclose(fix)}>
            Add parentheses
          </Button>
        )}
      </div>
      <p>
        <Prose text={fix ? reason : `${reason} Parentheses around it would not make it one group.`} />
      </p>
    </div>
  );
}
