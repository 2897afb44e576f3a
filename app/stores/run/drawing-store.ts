import { create } from 'zustand';
import type { Changes } from '../../../interpreter';
import { Scene } from './scene';

interface DrawingState {
  /** Whether the page has a Canvas. It stays while a drawing program is run again, so that the panes do not jump. */
  readonly shown: boolean;
  readonly scene?: Scene;
}

export const useDrawing = create<DrawingState>(() => ({ shown: false }));

let hasDrawn = false;

export function receiveChanges({ fresh, items }: Changes): void {
  hasDrawn ||= items.length > 0;
  const before = useDrawing.getState().scene;
  if (!fresh) return before?.apply(items);
  const scene = new Scene();
  // A run that was replayed to take in an answer goes on drawing from where it was.
  scene.played = before?.played ?? 0;
  scene.apply(items);
  useDrawing.setState({ shown: true, scene });
}

export function clearDrawing(): void {
  hasDrawn = false;
  useDrawing.setState({ scene: undefined });
}

export function hideEmptyCanvas(): void {
  if (!hasDrawn) useDrawing.setState({ shown: false });
}
