import { Pause, Play } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { IconButton } from '../../components/button';
import { useStepping } from '../../stores/stepping-store';
import { pause, play, stepOnce } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';

const STEPS_A_SECOND = [0.5, 1, 2, 5, 10, 30];
const USUAL_PACE = 2;

export function PlayControls({ disabled }: { readonly disabled: boolean }): ReactNode {
  const [pace, setPace] = useState(USUAL_PACE);
  const { playing, step, extent } = useTimeline();
  const shown = useStepping(({ moment }) => moment?.step);

  // The next step is timed from when this one shows, so a slow machine plays slowly and skips nothing.
  useEffect(() => {
    if (!playing || step === undefined || shown !== step) return;
    if (step === extent?.steps) return pause();
    const timer = setTimeout(() => stepOnce('forward'), 1000 / pace);
    return () => clearTimeout(timer);
  }, [playing, step, shown, extent, pace]);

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
