import { decodeLink } from '../interpreter';
import { closeCompare, openCompare } from './features/compare/compare-store';
import { welcomeExample } from './features/examples/example';
import { openDraft, resumeSavedWork, saveAsTyped } from './features/projects/autosave';
import { prepareRunner, runProgram } from './features/run/runner';
import { dismiss, notify } from './stores/notice-store';
import { moveCursor } from './stores/selection-store';
import { useStepping } from './stores/stepping-store';
import { followTyping } from './worker/analysis-client';

/** Opens the project or the comparison in the address, if there is one. */
function followLink(): ReturnType<typeof decodeLink>['kind'] {
  const decoded = decodeLink(location.hash);
  dismiss('link');
  if (decoded.kind === 'damaged') notify({ topic: 'link', text: decoded.message });
  if (decoded.kind === 'comparison') openCompare(decoded.comparison);
  else if (decoded.kind !== 'damaged') closeCompare();
  if (decoded.kind === 'link') {
    openDraft(decoded.link.project);
    useStepping.setState({ linkedStep: decoded.link.step });
  }
  return decoded.kind;
}

/** The cursor starts at the end of the most deeply nested line, where the tree and the scopes have most to show. */
function welcome(): void {
  const { project } = welcomeExample;
  openDraft(project);
  const lines = [...project.files[0].text.matchAll(/^( *)\S.*/gm)];
  const [deepest] = lines.sort((a, b) => b[1].length - a[1].length);
  moveCursor(deepest.index + deepest[0].length);
}

/** Decides what the page opens on: a link, else saved work, else the first example. Only that example runs unasked. */
export function start(): void {
  saveAsTyped();
  prepareRunner();
  const link = followLink();
  if (link !== 'link' && !resumeSavedWork()) {
    welcome();
    if (link === 'none') runProgram();
  }
  followTyping();
  addEventListener('hashchange', () => {
    // Going back from a link to the bare address returns to the student's own work.
    if (followLink() === 'none' && location.hash === '') resumeSavedWork();
  });
}
