/** What a course page can ask for in `?panes=`, and what the page calls each. */
export const EMBEDDABLE = {
  program: 'Program',
  tree: 'Parse tree',
  scopes: 'Scope chain',
  output: 'Output',
  timeline: 'Timeline',
} as const;

export type Embeddable = keyof typeof EMBEDDABLE;

export const embeddables = Object.keys(EMBEDDABLE) as Embeddable[];

/** Unknown names are passed over. A choice that leaves no pane is no choice. */
function chosenIn(search: string): readonly string[] | undefined {
  const asked = new URLSearchParams(search).get('panes')?.toLowerCase().split(/[ ,]+/) ?? [];
  const chosen = embeddables.filter((key) => asked.includes(key));
  return chosen.some((key) => key !== 'timeline') ? chosen.map((key) => EMBEDDABLE[key]) : undefined;
}

/** The names of the parts to show, or undefined for the whole playground. */
export const embeddedParts = chosenIn(location.search);

export const isFramed = window.top !== window;
