import type { ReactNode } from 'react';
import {
  concernsAbout,
  describeNearMisses,
  describeSurvivor,
  isQuestion,
  type Review,
  type Survivor,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { useClosePopover } from '../../../components/popover';
import { Prose } from '../../../components/prose';
import { Verdict } from '../check-result';
import { currentExercise } from '../student-store';
import { chooseExercise, useAuthor } from './author-store';
import { checkSet, reviewOf, useReviews } from './review-store';

function useCurrentReview(): Review | undefined {
  const exercise = useAuthor(currentExercise);
  return useReviews(({ reviews }) => reviewOf(exercise, reviews));
}

function ExerciseSummary(): ReactNode {
  const { id, checks } = useAuthor(currentExercise);
  const { reviews, isChecking } = useReviews();
  const review = useCurrentReview();
  if (checks.length === 0) return <span className="exercise-note">There are no checks yet.</span>;
  const wasChecked = reviews.some(({ exercise }) => exercise.id === id);
  if (!review && wasChecked) return <span className="exercise-note">Changed since it was checked.</span>;
  if (!review) return isChecking ? 'Checking…' : <span className="exercise-note">Not checked yet.</span>;
  if (review.rows.length < checks.length) return 'Checking…';
  const failures = review.rows.filter((row) => !row.solution.passed).length;
  // Students must see their starter fail, and an unanswered question says nothing about the starter.
  const visibleRuns = review.rows.filter((_, index) => !checks[index].gradingOnly && !isQuestion(checks[index]));
  const starterFails = visibleRuns.some((row) => !row.starter.passed);
  return (
    <>
      <Verdict good={failures === 0}>
        {failures === 0 ? 'The solution passes.' : `The solution fails ${failures} of ${checks.length}.`}
      </Verdict>
      {visibleRuns.length > 0 && (
        <Verdict good={starterFails}>
          {starterFails ? 'The starter fails, as it should.' : 'The starter passes already.'}
        </Verdict>
      )}
    </>
  );
}

const Survivors = ({
  heading,
  survivors,
}: {
  readonly heading: string;
  readonly survivors: readonly Survivor[];
}): ReactNode =>
  survivors.length > 0 && (
    <>
      <p className="exercise-note">{heading}</p>
      <ul>
        {survivors.map((survivor, index) => (
          <li key={index}>
            <Prose text={describeSurvivor(survivor)} />
          </li>
        ))}
      </ul>
    </>
  );

function NearMisses(): ReactNode {
  const review = useCurrentReview();
  if (review && !review.isFinished && review.rows.length === review.exercise.checks.length)
    return <span className="exercise-note">Trying near misses…</span>;
  if (!review?.nearMisses) return null;
  const { survivors } = review.nearMisses;
  const passing = survivors.filter(({ failsGradingOnly }) => !failsGradingOnly);
  return (
    <>
      <Verdict good={passing.length === 0}>{describeNearMisses(review.nearMisses)}</Verdict>
      <Survivors
        heading="Add a check that each of these fails, unless it does just what your solution does."
        survivors={passing}
      />
      <Survivors
        heading="Students would be told that these are right, and would lose marks later."
        survivors={survivors.filter(({ failsGradingOnly }) => failsGradingOnly)}
      />
    </>
  );
}

/** What may be wrong with each exercise of the set, but for the one at `except`. */
function Concerns({ except }: { readonly except?: number }): ReactNode {
  const { exercises } = useAuthor((state) => state.set);
  const reviews = useReviews((state) => state.reviews);
  const close = useClosePopover();
  const all = exercises.map((exercise, at) => ({
    exercise,
    at,
    concerns: concernsAbout(exercise, reviewOf(exercise, reviews)),
  }));
  const troubled = all.filter(({ at, concerns }) => at !== except && concerns.length > 0);
  if (troubled.length === 0)
    return except === undefined ? null : <Verdict good>The rest of the set is in order.</Verdict>;

  function open(at: number): void {
    close();
    chooseExercise(at);
  }

  return (
    <ul className="exercise-concerns">
      {troubled.map(({ exercise, at, concerns }) => (
        <li key={at}>
          <Button variant="link" onClick={() => open(at)}>
            {exercise.title || 'Untitled exercise'}
          </Button>
          : <span className="exercise-warning">{concerns.join(' ')}</span>
        </li>
      ))}
    </ul>
  );
}

function RestOfSet(): ReactNode {
  const { set, at } = useAuthor();
  const { reviews, isChecking } = useReviews();
  if (set.exercises.length === 1 || reviews.length === 0) return null;
  if (!isChecking) return <Concerns except={at} />;
  return <span className="exercise-note">{`Checking the set: ${reviews.length} of ${set.exercises.length}…`}</span>;
}

export function ReviewResults(): ReactNode {
  const hasReviews = useReviews(({ reviews }) => reviews.length > 0);
  return (
    <>
      <div role="status" className="exercise-row">
        <ExerciseSummary />
      </div>
      {hasReviews && (
        <div role="group" aria-label="Findings" className="exercise-findings" tabIndex={0} aria-live="polite">
          <NearMisses />
          <RestOfSet />
        </div>
      )}
    </>
  );
}

/** It warns, and does not forbid: an exercise with no checks may be just what was meant. */
export function GiveOutWarnings(): ReactNode {
  const { exercises } = useAuthor((state) => state.set);
  const { reviews, isChecking } = useReviews();
  const isUnchecked = exercises.some((each) => each.checks.length > 0 && !reviewOf(each, reviews)?.isFinished);
  if (exercises.every((each) => concernsAbout(each, reviewOf(each, reviews)).length === 0)) return null;
  return (
    <div role="group" aria-label="Warnings" className="exercise-findings" tabIndex={0}>
      <h3>Before you give it out</h3>
      {isUnchecked && (
        <Button small variant="outline" onClick={() => isChecking || void checkSet()}>
          {isChecking ? 'Checking…' : 'Check it now'}
        </Button>
      )}
      <Concerns />
    </div>
  );
}
