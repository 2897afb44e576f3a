import * as v from 'valibot';
import { create } from 'zustand';
import { lastingStorage } from '../stores/browser-storage';

const KEY = 'pane-sizes';

/** For each divider that the user has moved, by its id: the share of the room before it, in per cent. */
type PaneSizes = Readonly<Record<string, number | undefined>>;

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    dividers: v.record(v.string(), v.pipe(v.number(), v.minValue(0), v.maxValue(100))),
  }),
);

/** Sizes are nobody's work, so unreadable ones give way to the defaults without a word. */
export function readPaneSizes(text: string | undefined): PaneSizes {
  const stored = v.safeParse(Stored, text);
  return stored.success ? stored.output.dividers : {};
}

export const usePaneSizes = create<PaneSizes>(() => readPaneSizes(lastingStorage.read(KEY)));

/** With no share, the divider goes back to its default. */
export function savePaneSize(id: string, percent: number | undefined): void {
  usePaneSizes.setState({ [id]: percent });
  // Another tab may have moved other dividers since this one started.
  const dividers = { ...readPaneSizes(lastingStorage.read(KEY)), [id]: percent };
  lastingStorage.write(KEY, JSON.stringify({ version: 1, dividers }));
}
