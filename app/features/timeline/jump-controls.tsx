import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { jump, type Stride } from '../../stores/timeline/moves';

const JUMPS: readonly { stride: Stride; word: string; back: string; forward: string }[] = [
  { stride: 'statement', word: 'Statement', back: 'Previous statement', forward: 'Next statement' },
  { stride: 'over', word: 'Over', back: 'Back over calls', forward: 'Step over' },
  { stride: 'out', word: 'Out', back: 'Back out of this call', forward: 'Step out' },
  { stride: 'breakpoint', word: 'Breakpoint', back: 'Previous breakpoint', forward: 'Next breakpoint' },
];

export function JumpControls({ disabled }: { readonly disabled: boolean }): ReactNode {
  return (
    <div className="timeline-jumps">
      {JUMPS.map(({ stride, word, back, forward }) => (
        <div key={stride} className="timeline-jump">
          <IconButton small icon={ChevronLeft} label={back} disabled={disabled} onClick={() => jump(stride, 'back')} />
          <Button
            small
            aria-label={forward}
            title={forward}
            disabled={disabled}
            onClick={() => jump(stride, 'forward')}
          >
            {word}
            <ChevronRight aria-hidden />
          </Button>
        </div>
      ))}
    </div>
  );
}
