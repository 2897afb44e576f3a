import { create } from 'zustand';
import type { Changes } from '../../../interpreter';
import type { Scene } from './scene';

interface DrawingState {
  /** Whether the page has a Canvas. It stays while a drawing program is run again, so that the panes do not jump. */
  readonly shown: boolean;
  readonly scene?: Scene;
}

export const useDrawing = create<DrawingState>(() => ({ shown: false }));

/** Changes wait their turn here while the scene's code is downloaded. */
let arrivals: Promise<unknown> = Promise.resolve();
let run = { drew: false };

export function receiveChanges({ fresh, items }: Changes): void {
  const sender = run;
  sender.drew ||= items.length > 0;
  arrivals = arrivals
    .then(async () => {
      if (!fresh) return sender === run && useDrawing.getState().scene?.apply(items);
      const scene = new (await import('./scene')).Scene();
      if (sender !== run) return;
      // A run that was replayed to take in an answer goes on drawing from where it was.
      scene.played = useDrawing.getState().scene?.played ?? 0;
      scene.apply(items);
      useDrawing.setState({ shown: true, scene });
    })
    .catch(console.error);
}

export function clearDrawing(): void {
  run = { drew: false };
  useDrawing.setState({ scene: undefined });
}

export function hideEmptyCanvas(): void {
  if (!run.drew) useDrawing.setState({ shown: false });
}
