import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { useStepping } from '../../stores/stepping-store';
import { jump, pause, play, stepOnce, type JumpKind } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';

const STEPS_A_SECOND = [0.5, 1, 2, 5, 10, 30];
const USUAL_PACE = 2;

export function PlayControls({ disabled }: { readonly disabled: boolean }): ReactNode {
  const [pace, setPace] = useState(USUAL_PACE);
  const playing = useTimeline((state) => state.playing);
  const steps = useTimeline(({ extent }) => extent?.steps);
  const step = useTimeline((state) => (state.playing ? state.step : undefined));
  const isShown = useStepping(({ moment }) => step !== undefined && moment?.step === step);

  // The next step is timed from when this one shows, so a slow machine plays slowly and skips nothing.
  useEffect(() => {
    if (!isShown) return;
    if (step === steps) return pause();
    const timer = setTimeout(() => stepOnce('forward'), 1000 / pace);
    return () => clearTimeout(timer);
  }, [step, isShown, steps, pace]);

  return (
    <div className="timeline-play">
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        disabled={disabled}
        onClick={playing ? pause : play}
      />
      <select
        aria-label="Pace"
        title="Pace"
        value={pace}
        disabled={disabled}
        onChange={(event) => setPace(Number(event.target.value))}
      >
        {STEPS_A_SECOND.map((steps) => (
          <option key={steps} value={steps}>
            {steps} {steps === 1 ? 'step' : 'steps'}/s
          </option>
        ))}
      </select>
    </div>
  );
}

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
        <div key={kind} className="timeline-jump" data-kind={kind}>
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
