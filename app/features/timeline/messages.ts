import type { Extent } from '../../../interpreter';
import { numeral, type Availability } from '../../stores/timeline/timeline-store';

export const UNAVAILABLE: Readonly<Record<Exclude<Availability, 'ready'>, string>> = {
  'no-run': 'Press Run, and then step through what happened, forwards and backwards.',
  running: 'You can step through this run once it ends, or once you stop it.',
  rejected: 'The program did not start, so there is nothing to step through.',
  stale: 'The program has changed since it ran. Press Run to step through it as it is now.',
  broken: 'The playground could not replay this run, so it cannot be stepped through.',
};

const ENDINGS: Readonly<Record<Extent['end'], string>> = {
  finished: 'The run ends here.',
  failed: 'The error is in Output.',
  waiting: 'The run is waiting for an answer here.',
  stopped: 'The run was stopped here.',
  limit: 'The run went on, but the timeline cannot hold more steps.',
};

export const describeEnding = ({ end }: Extent): string => ENDINGS[end];

export function describeRun({ steps, end }: Extent): string {
  if (end === 'limit')
    return `This run went past the timeline’s limit, so it holds only the first ${numeral(steps)} steps.`;
  if (steps === 0) return 'This run took no steps.';
  return 'Step forward to watch this run from its start, or drag to any moment.';
}

export function describePosition(step: number | undefined, { steps, end }: Extent): string {
  const total = `${numeral(steps)}${end === 'limit' ? '+' : ''}`;
  return step === undefined ? `${total} ${steps === 1 ? 'step' : 'steps'}` : `Step ${numeral(step)} of ${total}`;
}
