// What this tab has open. A reload finds it in `sessionStorage`, and Back finds it in the entry of the tab's history.
import * as v from 'valibot';
import { tabStorage } from '../stores/browser-storage';

const Place = v.object({
  /** The id of a project. */
  open: v.optional(v.string()),
  /** The key of the set or the draft whose program is in the editor. */
  'exercise-open': v.optional(v.string()),
  /** The link to an edited comparison. */
  comparison: v.optional(v.string()),
});

export type Place = v.InferOutput<typeof Place>;

export const historyState = (): Record<string, unknown> => (history.state instanceof Object ? history.state : {});

/** Returns whether the browser allowed it. Browsers limit the state's size, and how often it changes. */
export function changeHistoryState(change: object, address?: string): boolean {
  try {
    history.replaceState({ ...historyState(), ...change }, '', address);
    return true;
  } catch {
    return false;
  }
}

export const currentPlace = (): Place =>
  Object.fromEntries(Object.keys(Place.entries).map((name) => [name, tabStorage.read(name)]));

/** What was open when the tab was last at this entry of its history. */
export const placeInHistory = (): Place => v.parse(v.fallback(Place, {}), historyState().place);

function recordPlace(): void {
  const place = currentPlace();
  if (JSON.stringify(place) !== JSON.stringify(placeInHistory())) changeHistoryState({ place });
}

export function rememberOpen(name: keyof Place, value: string | undefined): void {
  if (value === undefined) tabStorage.remove(name);
  else tabStorage.write(name, value);
  recordPlace();
}

/** Once the text is no longer the link's, a reload must not bring the link back. */
export function leaveLink(): void {
  if (location.hash) changeHistoryState({}, location.pathname + location.search);
  recordPlace();
}
