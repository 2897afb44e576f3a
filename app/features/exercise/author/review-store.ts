// The results of Check, for each exercise of the draft.
import { create } from 'zustand';
import { reviewsOf, type Exercise, type Review, type Reviewer } from '../../../../coursework';
import { checker } from '../../../worker/checker';
import { useAuthor } from './author-store';

interface Reviews {
  readonly reviews: readonly Review[];
  readonly isChecking: boolean;
}

export const useReviews = create<Reviews>(() => ({ reviews: [], isChecking: false }));

/** An edit to the checks or to either program makes a review out of date. A new title or id does not. */
export const reviewOf = ({ checks, starter, solution }: Exercise, reviews: readonly Review[]): Review | undefined =>
  reviews.find(
    ({ exercise }) => exercise.checks === checks && exercise.starter === starter && exercise.solution === solution,
  );

/** Counts the times that Check has begun or been abandoned, so that only the latest goes on. */
let round = 0;

useAuthor.subscribe(({ key }, before) => {
  if (key === before.key) return;
  round++;
  useReviews.setState({ reviews: [], isChecking: false });
});

/** Checks the whole set, starting with the exercise that is open. */
export async function checkSet(): Promise<void> {
  const { set, at } = useAuthor.getState();
  const own = ++round;
  const abandoned = (): Promise<never> => Promise.reject(new Error('A later Check has taken over.'));
  const reviewer: Reviewer = {
    run: (check, submission, limitMs) => (own === round ? checker.check(check, submission, limitMs) : abandoned()),
    nearMissesOf: (exercise) => checker.ask((service) => service.nearMissesOf(exercise)),
  };
  const finished: Review[] = [];
  useReviews.setState({ reviews: [], isChecking: true });
  try {
    for (const exercise of [set.exercises[at], ...set.exercises.toSpliced(at, 1)]) {
      for await (const review of reviewsOf(exercise, reviewer)) {
        if (own !== round) return;
        useReviews.setState({ reviews: [...finished, review] });
        if (review.isFinished) finished.push(review);
      }
    }
  } catch (error) {
    if (own === round) throw error;
  } finally {
    if (own === round) useReviews.setState({ isChecking: false });
  }
}
