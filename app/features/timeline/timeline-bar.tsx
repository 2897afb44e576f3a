import { ChevronFirst, ChevronLast, Ellipsis, StepBack, StepForward, X } from 'lucide-react';
import { useEffect, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import type { Direction } from '../../../interpreter';
import { Button, IconButton, type ButtonProps } from '../../components/button';
import { Prose } from '../../components/prose';
import { useRun } from '../../stores/run/run-store';
import { useStepping } from '../../stores/stepping-store';
import { followRuns } from '../../stores/timeline/follow-runs';
import { goToStep, jump, leave, pause, stepOnce } from '../../stores/timeline/moves';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import { JumpControls, PlayControls } from './controls';
import { describeEnding, describePosition, describeRun, UNAVAILABLE } from './messages';
import './timeline-bar.css';

const ARROWS: Partial<Record<string, Direction>> = {
  ArrowRight: 'forward',
  ArrowUp: 'forward',
  ArrowLeft: 'back',
  ArrowDown: 'back',
};

/** Moving by hand pauses playback. */
function byHand(move: () => void): void {
  pause();
  move();
}

function pressKey(event: KeyboardEvent): void {
  if (event.target instanceof HTMLSelectElement || event.altKey || event.ctrlKey || event.metaKey) return;
  const direction = ARROWS[event.key];
  if (direction) byHand(() => (event.shiftKey ? jump('statement', direction) : stepOnce(direction)));
  else if (event.key === 'Home' || event.key === 'End') byHand(() => goToStep(event.key === 'Home' ? 0 : Infinity));
  else if (event.key === 'Escape') leave();
  else return;
  event.preventDefault();
}

/** The children are further controls, which stand beside the sentence. */
export function TimelineBar({ children }: { readonly children?: ReactNode }): ReactNode {
  useEffect(followRuns, []);
  const disabled = useTimeline(({ availability }) => availability !== 'ready');
  const isStepping = useTimeline(({ step }) => step !== undefined);
  const isAtStart = useTimeline(({ step }) => step === 0);
  const isAtEnd = useTimeline(({ step, extent }) => step === (extent?.steps ?? 0));
  const [expanded, setExpanded] = useState(false);
  const hasAskedForRun = useRun(({ run }) => run !== undefined && !run.isUnasked);
  const needsEditOrRun = useTimeline(({ availability }) => availability === 'stale' || availability === 'rejected');
  const isQuiet = !isStepping && (!hasAskedForRun || needsEditOrRun);
  // At either end a button only looks disabled, because a disabled one would drop the keyboard's focus.
  const towards = (isThere: boolean, move: () => void): ButtonProps => ({
    disabled,
    'aria-disabled': isThere || undefined,
    onClick: () => byHand(move),
  });

  return (
    <section
      className="timeline"
      aria-label="Stepping"
      data-expanded={expanded}
      data-quiet={isQuiet}
      data-stepping={isStepping}
      onKeyDown={pressKey}
    >
      <div className="timeline-steps">
        <IconButton {...towards(isAtStart, () => goToStep(0))} icon={ChevronFirst} label="First step" />
        <IconButton
          {...towards(isAtStart, () => stepOnce('back'))}
          icon={StepBack}
          label="Step back"
          variant="outline"
        />
        <IconButton
          {...towards(isAtEnd, () => stepOnce('forward'))}
          icon={StepForward}
          label="Step forward"
          variant="outline"
        />
        <IconButton {...towards(isAtEnd, () => goToStep(Infinity))} icon={ChevronLast} label="Last step" />
      </div>
      <Slider disabled={disabled} />
      <Button
        className="timeline-done"
        small
        icon={X}
        title="Leave the timeline"
        disabled={!isStepping}
        onClick={leave}
      >
        Done
      </Button>
      <IconButton
        className="timeline-more"
        icon={Ellipsis}
        label="More ways to step"
        aria-expanded={expanded}
        onClick={() => setExpanded(!expanded)}
      />
      <div className="timeline-words">
        <Sentence />
        {children}
      </div>
      <div className="timeline-extras">
        <PlayControls disabled={disabled} />
        <JumpControls disabled={disabled} />
      </div>
    </section>
  );
}

/** The slider and its position in words. Of all the controls, only these change at every step. */
function Slider({ disabled }: { readonly disabled: boolean }): ReactNode {
  const extent = useTimeline((state) => state.extent);
  const step = useTimeline((state) => state.step);
  const steps = extent?.steps ?? 0;
  const position = extent && describePosition(step, extent);
  return (
    <>
      <input
        className="timeline-slider"
        type="range"
        aria-label="Timeline"
        aria-valuetext={position}
        min={0}
        max={steps}
        value={step ?? steps}
        disabled={disabled}
        style={{ '--reached': `${steps && (100 * (step ?? steps)) / steps}%` } as CSSProperties}
        onChange={({ target }) => byHand(() => goToStep(target.valueAsNumber))}
      />
      {/* Its width is that of the longest position, so that the slider never moves under the pointer. */}
      <span className="timeline-position" style={{ minWidth: `${2 * numeral(steps).length + 8}ch` }}>
        {position}
      </span>
    </>
  );
}

function Sentence(): ReactNode {
  const { availability, extent, note, playing, step } = useTimeline();
  const moment = useStepping((state) => state.moment);
  const linkedStep = useStepping((state) => state.linkedStep);

  function aside(): string | undefined {
    if (availability === 'no-run' && linkedStep !== undefined)
      return `Press Run, and this link will open at step ${numeral(linkedStep)}.`;
    if (availability !== 'ready') return UNAVAILABLE[availability];
    if (note || !extent) return note ?? 'Counting the steps…';
    if (!moment) return describeRun(extent);
    return moment.step === extent.steps ? describeEnding(extent) : undefined;
  }

  const warns = note !== undefined || extent?.end === 'limit';
  return (
    <p
      className="timeline-sentence"
      aria-live={playing ? 'off' : 'polite'}
      aria-atomic
      aria-busy={step !== moment?.step}
      title={moment?.sentence}
    >
      {moment && (
        <span>
          <Prose text={moment.sentence} />
        </span>
      )}{' '}
      <span className="timeline-aside" data-warns={warns}>
        <Prose text={aside() ?? ''} />
      </span>
    </p>
  );
}
