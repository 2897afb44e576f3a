import { openShortcuts } from './shortcuts-dialog';

const STOPS = '.toolbar, .notice, .tabbed-panes > .tabs, section[aria-label]:not(section section)';

/** Where the keyboard is most use in each stop, best first. */
const TARGETS = [
  '.output-input textarea',
  '.pane-body :is([contenteditable="true"], [tabindex="0"])',
  'input[type="range"]:enabled',
  '[aria-selected="true"]',
  'button:enabled',
];

const isInView = (element: Element): boolean => element.getClientRects().length > 0;

function targetIn(stop: Element): HTMLElement | undefined {
  const found = TARGETS.flatMap((selector) => [...stop.querySelectorAll<HTMLElement>(selector)]);
  return found.find(isInView);
}

function goToPane(direction: number): void {
  const stops = [...document.querySelectorAll(STOPS)].filter(targetIn);
  const at = stops.findIndex((stop) => stop.contains(document.activeElement));
  const next = stops.at(at < 0 ? Math.min(0, direction) : (at + direction) % stops.length);
  if (next) targetIn(next)?.focus();
}

export function listenForKeys(): void {
  addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('[aria-modal="true"]')) return;
    if (event.key === 'F1') openShortcuts();
    else if (event.key === 'F6') goToPane(event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  });
}
