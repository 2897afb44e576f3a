import { decodeAnyLink, type AnyLink } from '../coursework';
import { examples, welcomeExample } from './features/examples/catalogue';
import { withExercises } from './features/exercise/with-exercises';
import { inspectProjects, reportStorageProblems } from './features/projects/recovery';
import { followWork } from './layout/follow-work';
import { openWalkthroughs } from './layout/walkthroughs';
import { openRepository } from './storage/repository';
import { currentPlace, placeInHistory, rememberOpen, type Place } from './storage/tab-state';
import { arrange, readArrangement } from './stores/arrangement-store';
import { openDraft, resumeSavedWork, saveAsTyped } from './stores/autosave';
import { closeCompare, openCompare } from './stores/compare-store';
import { openFirstExample, setExamples } from './stores/first-example';
import { dismiss, notify } from './stores/notice-store';
import { useProject } from './stores/project-store';
import { prepareRunner, runProgram } from './stores/run/run-store';
import { setLinkedStep } from './stores/stepping-store';
import { offerLinkedFailure } from './stores/timeline/failure';
import { followTyping } from './worker/analysis-client';

/** The page stays hidden while saved work is read, so that nobody starts on an empty editor, but only for this long. */
const MAX_HIDDEN_MS = 2000;

function followArrangement(stored: unknown): void {
  const arrangement = readArrangement(stored);
  if (arrangement) arrange(arrangement);
  else
    notify({
      topic: 'link',
      text: 'The program is open, but this playground cannot read how the link arranges the panes.',
    });
}

/** Opens what is in the fragment, if anything is. */
async function followLink(fragment: string): Promise<AnyLink['kind']> {
  const decoded = decodeAnyLink(fragment);
  dismiss('link');
  if (decoded.kind === 'damaged') notify({ topic: 'link', text: decoded.message });
  if (decoded.kind === 'comparison') openCompare(decoded.comparison);
  else if (decoded.kind !== 'damaged') closeCompare();
  if (decoded.kind === 'link') {
    openDraft(decoded.link.project);
    setLinkedStep(decoded.link.step, decoded.link.countsExceptions);
    offerLinkedFailure(decoded.link.project, decoded.link.failure);
    if (decoded.link.arrangement !== undefined) followArrangement(decoded.link.arrangement);
  } else if (decoded.kind === 'exercise' || decoded.kind === 'hand-in') {
    const open = decoded.kind === 'exercise' ? 'openExerciseLink' : 'openHandInLink';
    if (!(await withExercises((exercises) => exercises[open](decoded.text)))) return 'damaged';
  } else if (decoded.kind === 'practice') await withExercises(({ openPractice }) => openPractice(decoded.practice));
  return decoded.kind;
}

/** Opens the exercise or the project that was open, or else the latest work. Returns whether there was any. */
async function resume({ open, 'exercise-open': setKey }: Place): Promise<boolean> {
  const isResumed = setKey !== undefined && (await withExercises(({ openSaved }) => openSaved(setKey)));
  return isResumed || resumeSavedWork(open);
}

/** A link, else the comparison or exercise that this tab had open, else saved work, else the first example. */
async function openFirst(): Promise<void> {
  const blank = useProject.getState().project;
  const inspected = openRepository().then(inspectProjects);
  if (location.hash) rememberOpen('exercise-open', undefined);
  const fragment = location.hash || (currentPlace().comparison ?? '');
  const isComparison = decodeAnyLink(fragment).kind === 'comparison';
  const kind = isComparison ? 'comparison' : await followLink(fragment);
  if (kind === 'link') return;
  await inspected;
  // Otherwise a link has filled the editor, or storage was slow and the student has begun a project of their own.
  const isEditorEmpty = useProject.getState().project === blank;
  if (isEditorEmpty && !(await resume(currentPlace()))) {
    openFirstExample(welcomeExample.project.language, openDraft);
    // Only this example runs unasked.
    if (kind === 'none') runProgram(undefined, { isUnasked: true });
  }
  // Opening a project closes Compare, so Compare comes last.
  if (isComparison) await followLink(fragment);
}

/** An edited link leaves a bare address in the tab's history, so that entry says what was open at it. */
async function returnToPlace(): Promise<void> {
  const place = placeInHistory();
  await followLink('');
  await resume(place);
  if (place.comparison === undefined) return;
  await followLink(place.comparison);
  rememberOpen('comparison', place.comparison);
}

async function hideUntil(opened: Promise<void>): Promise<void> {
  const { body } = document;
  const show = (): void => void body.style.removeProperty('visibility');
  body.style.visibility = 'hidden';
  body.setAttribute('aria-busy', 'true');
  setTimeout(show, MAX_HIDDEN_MS);
  await opened.finally(() => {
    body.removeAttribute('aria-busy');
    show();
  });
}

export function start(): void {
  setExamples(examples.map(({ project }) => project));
  // In this order, the worker is reading an edit while it is being saved.
  followTyping();
  saveAsTyped();
  reportStorageProblems();
  prepareRunner();
  followWork();
  openWalkthroughs();
  void hideUntil(openFirst());
  addEventListener('hashchange', () => location.hash && void followLink(location.hash));
  addEventListener('popstate', () => location.hash || void returnToPlace());
}
