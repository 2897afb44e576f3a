import * as v from 'valibot';
import { create } from 'zustand';
import { lastingStorage } from '../../stores/browser-storage';

export const THEMES = ['system', 'light', 'dark'] as const;
export const TEXT_SCALES = [0.85, 1, 1.15, 1.3, 1.5, 1.75];

/** It multiplies the text size. A screen of 1920 pixels then has just the room for all four panes. */
export const PROJECTOR_SCALE = 1.5;

const KEY = 'settings';

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    theme: v.picklist(THEMES),
    textScale: v.picklist(TEXT_SCALES),
    projector: v.optional(v.boolean(), false),
  }),
);

export type Settings = v.InferOutput<typeof Stored>;

/** Settings are nobody's work, so unreadable ones give way to the defaults without a word. */
export const readSettings = (text: string | undefined): Settings =>
  v.parse(v.fallback(Stored, { version: 1, theme: 'system', textScale: 1, projector: false }), text);

export const useSettings = create<Settings>(() => readSettings(lastingStorage.read(KEY)));

export function applySettings(): void {
  const { theme, textScale, projector } = useSettings.getState();
  const root = document.documentElement;
  root.dataset.theme = theme;
  root.toggleAttribute('data-projector', projector);
  root.style.setProperty('--text-scale', String(textScale * (projector ? PROJECTOR_SCALE : 1)));
}

export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  applySettings();
  lastingStorage.write(KEY, JSON.stringify(useSettings.getState()));
}
