import type { Whereabouts } from '../../../interpreter';
import { sameProject, useProject } from '../project-store';
import { useRun, type Run } from '../run/run-store';
import { setLinkedStep, useStepping } from '../stepping-store';
import { askTimeline, goToStep, setReplay } from './moves';
import { Replay, warmUp } from './replay';
import { useTimeline, type Availability } from './timeline-store';

function availabilityOf(run: Run | undefined): Availability {
  if (!run) return 'no-run';
  const { kind } = run.state;
  if (kind === 'running' || kind === 'rejected') return kind;
  if (kind === 'crashed') return 'broken';
  return sameProject(run.project, useProject.getState().project) ? 'ready' : 'stale';
}

function openLinkedStep(steps: number, run: Run): void {
  const { linkedStep, linkCountsExceptions } = useStepping.getState();
  // A run that waits for input may yet get as far as the step.
  if (linkedStep === undefined || (linkedStep > steps && run.state.kind === 'waiting')) return;
  setLinkedStep(undefined);
  if (linkCountsExceptions) return goToStep(linkedStep);
  askTimeline(
    'search',
    (timeline) => timeline.find(0, { kind: 'withoutExceptions', step: linkedStep }),
    (step) => goToStep(step ?? steps),
  );
}

// A replay is slower than Run, so it may never catch up with a run that was stopped. It tries for this long.
const SEARCH_MS = 4000;

function findWhereabouts(deadline: number): void {
  askTimeline(
    'whereabouts',
    (timeline) => timeline.whereabouts(),
    (whereabouts) => {
      const known = useTimeline.getState();
      if (!whereabouts || whereabouts.steps <= (known.whereabouts?.steps ?? 0)) return;
      const isFinal = !whereabouts.canGoOn || known.step !== undefined || performance.now() > deadline;
      const placesOf = (found?: Whereabouts): string => JSON.stringify([found?.loop?.place, found?.call]);
      // A count that kept changing would look as if the program were still running.
      if (isFinal || placesOf(whereabouts) !== placesOf(known.whereabouts)) useTimeline.setState({ whereabouts });
      if (!isFinal) findWhereabouts(deadline);
    },
  );
}

/** Keeps the timeline on the latest run, for as long as the text is the one that ran. Returns a function that stops this. */
export function followRuns(): () => void {
  let replay: Replay | undefined;
  let seen: { run?: Run; availability?: Availability } = {};

  function close(availability: Availability): void {
    replay?.close();
    replay = undefined;
    setReplay(undefined);
    const { unfolded } = useTimeline.getState();
    useTimeline.setState({
      availability,
      extent: undefined,
      loops: undefined,
      whereabouts: undefined,
      diagram: undefined,
      unfolded: unfolded && [],
    });
  }

  function update(): void {
    const { run } = useRun.getState();
    const availability = availabilityOf(run);
    if (availability === seen.availability && run?.state === seen.run?.state) return;
    seen = { run, availability };
    close(availability);
    if (availability === 'running') warmUp();
    if (availability !== 'ready' || !run) return;
    replay = new Replay(run, () => close('broken'));
    setReplay(replay);
    void replay.extent.then((extent) => {
      // A replay can run out of room where the run did not, and its steps would then be wrong.
      if (extent.end === 'failed' && run.state.kind === 'finished') return close('broken');
      useTimeline.setState({ extent });
      askTimeline(
        'loops',
        (timeline) => timeline.loops(),
        (loops) => useTimeline.setState({ loops }),
      );
      if (run.state.kind === 'stopped') findWhereabouts(performance.now() + SEARCH_MS);
      openLinkedStep(extent.steps, run);
    });
  }

  update();
  const subscriptions = [useRun.subscribe(update), useProject.subscribe(update)];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    close('no-run');
  };
}
