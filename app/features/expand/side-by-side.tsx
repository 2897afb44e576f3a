import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { rewriteAt, type Expansion } from '../../../interpreter';
import { Button } from '../../components/button';
import { CopyButton } from '../../components/copy-button';
import { Prose } from '../../components/prose';
import { useSelection } from '../../stores/selection-store';
import { Listing } from './listing';

/** The expansion must have at least one rewrite. */
export function SideBySide({ expansion }: { readonly expansion: Expansion }): ReactNode {
  const { original, expanded, rewrites } = expansion;
  const [chosen, choose] = useState(() => rewriteAt(expansion, useSelection.getState().cursor) ?? rewrites[0]);
  const position = rewrites.indexOf(chosen);
  const move = (by: number): void => choose(rewrites[(position + by + rewrites.length) % rewrites.length]);
  return (
    <>
      <div className="expand-sides">
        <Listing
          title="As written"
          code={original}
          marked={chosen.original}
          onPick={(offset) => choose(rewriteAt(expansion, offset) ?? chosen)}
        />
        <Listing
          title="What it stands for"
          tools={<CopyButton small text={() => expanded.text} />}
          code={expanded}
          marked={chosen.expanded}
          onPick={(offset) => choose(rewriteAt(expansion, offset, 'expanded') ?? chosen)}
        />
      </div>
      <div className="expand-rule">
        <p role="status">
          <strong>
            <Prose text={`The ${chosen.title}.`} />
          </strong>{' '}
          <Prose text={chosen.rule} />
        </p>
        {rewrites.length > 1 && (
          <div className="expand-moves">
            <Button small variant="outline" icon={ChevronLeft} onClick={() => move(-1)}>
              Previous
            </Button>
            {position + 1} of {rewrites.length}
            <Button small variant="outline" icon={ChevronRight} onClick={() => move(1)}>
              Next
            </Button>
          </div>
        )}
      </div>
    </>
  );
}
