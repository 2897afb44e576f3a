import * as v from 'valibot';
import { lastingStorage } from './browser-storage';

const KEY = 'pane-sizes';

/** For each divider that the user has moved, by its id: the share of the room before it, in per cent. */
export type PaneSizes = Readonly<Record<string, number | undefined>>;

export const Percentages = v.record(v.string(), v.pipe(v.number(), v.minValue(0), v.maxValue(100)));

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    dividers: Percentages,
  }),
);

/** Sizes are nobody's work, so unreadable ones give way to the defaults without a word. */
export function readPaneSizes(text: string | undefined): PaneSizes {
  const stored = v.safeParse(Stored, text);
  return stored.success ? stored.output.dividers : {};
}

export const savedPaneSizes = (): PaneSizes => readPaneSizes(lastingStorage.read(KEY));

export function savePaneSize(id: string, percent: number | undefined): void {
  // Another tab may have moved other dividers since this one started.
  const dividers = { ...savedPaneSizes(), [id]: percent };
  lastingStorage.write(KEY, JSON.stringify({ version: 1, dividers }));
}
