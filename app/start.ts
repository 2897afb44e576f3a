import { decodeLink, type DecodedLink } from '../interpreter';
import { closeCompare, OPEN_COMPARISON, openCompare } from './features/compare/compare-store';
import { welcomeExample } from './features/examples/example';
import { forgetOpenKey, openKey } from './features/exercise/shelf';
import { withExercises } from './features/exercise/with-exercises';
import { openDraft, resumeSavedWork, saveAsTyped } from './features/projects/autosave';
import { prepareRunner, runProgram } from './features/run/runner';
import { tabStorage } from './stores/browser-storage';
import { dismiss, notify } from './stores/notice-store';
import { moveCursor } from './stores/selection-store';
import { useStepping } from './stores/stepping-store';
import { followTyping } from './worker/analysis-client';

/** Opens what is in the fragment, if anything is. `otherwise` is called if that leaves the editor without a program. */
function followLink(fragment: string, otherwise: (kind: DecodedLink['kind']) => void): void {
  const decoded = decodeLink(fragment);
  dismiss('link');
  if (decoded.kind === 'damaged') notify({ topic: 'link', text: decoded.message });
  if (decoded.kind === 'comparison') openCompare(decoded.comparison);
  else if (decoded.kind !== 'damaged') closeCompare();
  if (decoded.kind === 'link') {
    openDraft(decoded.link.project);
    useStepping.setState({ linkedStep: decoded.link.step });
  } else if (decoded.kind === 'exercise' || decoded.kind === 'hand-in') {
    const open = decoded.kind === 'exercise' ? 'openExerciseLink' : 'openHandInLink';
    void withExercises((exercises) => exercises[open](decoded.text)).then((opened) => opened || otherwise('damaged'));
  } else otherwise(decoded.kind);
}

/** The cursor starts at the end of the most deeply nested line, where the tree and the scopes have most to show. */
function welcome(): void {
  const { project } = welcomeExample;
  openDraft(project);
  const lines = [...project.files[0].text.matchAll(/^( *)\S.*/gm)];
  const [deepest] = lines.sort((a, b) => b[1].length - a[1].length);
  moveCursor(deepest.index + deepest[0].length);
}

function resumeOrWelcome(mayRun: boolean): void {
  if (resumeSavedWork()) return;
  welcome();
  if (mayRun) runProgram();
}

/**
 * Decides what the page opens on: a link, else the comparison or exercise that this tab had open, else saved work, else the first
 * example. Only that example runs unasked.
 */
export function start(): void {
  // In this order, the worker is reading an edit while it is being saved.
  followTyping();
  saveAsTyped();
  prepareRunner();
  if (location.hash) forgetOpenKey();
  followLink(location.hash || (tabStorage.read(OPEN_COMPARISON) ?? ''), (kind) => {
    const key = openKey();
    if (key === undefined) resumeOrWelcome(kind === 'none');
    else void withExercises(({ openShelved }) => openShelved(key)).then((opened) => opened || resumeOrWelcome(false));
  });
  addEventListener('hashchange', () => {
    // Going back from a link to the bare address returns to the student's own work.
    followLink(location.hash, (kind) => kind === 'none' && location.hash === '' && resumeSavedWork());
  });
}
