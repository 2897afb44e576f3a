import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { jump, type JumpKind } from '../../stores/timeline/moves';

const JUMPS: readonly { kind: JumpKind; word: string; back: string; forward: string }[] = [
  { kind: 'statement', word: 'Statement', back: 'Previous statement', forward: 'Next statement' },
  { kind: 'over', word: 'Over', back: 'Back over calls', forward: 'Step over' },
  { kind: 'out', word: 'Out', back: 'Back out of this call', forward: 'Step out' },
  { kind: 'breakpoint', word: 'Breakpoint', back: 'Previous breakpoint', forward: 'Next breakpoint' },
];

export function JumpControls({ disabled }: { readonly disabled: boolean }): ReactNode {
  return (
    <div className="timeline-jumps">
      {JUMPS.map(({ kind, word, back, forward }) => (
        <div key={kind} className="timeline-jump">
          <IconButton small icon={ChevronLeft} label={back} disabled={disabled} onClick={() => jump(kind, 'back')} />
          <Button small aria-label={forward} title={forward} disabled={disabled} onClick={() => jump(kind, 'forward')}>
            {word}
            <ChevronRight aria-hidden />
          </Button>
        </div>
      ))}
    </div>
  );
}
