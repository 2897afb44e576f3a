import { Parentheses } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { setText } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';
import type { WhyNot } from './use-why-not';

/** Takes the place of the rule while the selection is not a node. */
export function WhyNotWords({ file, quoted, reason, offer }: WhyNot): ReactNode {
  function enclose({ text, span }: NonNullable<WhyNot['offer']>): void {
    setText(file, text);
    reveal({ file, span }, { focus: true });
  }
  return (
    <div role="group" aria-label="Why not this grouping?" className="tree-why-not" tabIndex={0}>
      <div>
        <h3>
          <Prose text={`Why not ${quoted}?`} />
        </h3>
        {offer && (
          <Button small variant="outline" icon={Parentheses} onClick={() => enclose(offer)}>
            Add parentheses
          </Button>
        )}
      </div>
      <p>
        <Prose
          text={offer ? reason : `${reason} Parentheses alone would not give a correct statement with this grouping.`}
        />
      </p>
    </div>
  );
}
