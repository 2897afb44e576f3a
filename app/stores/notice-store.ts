import { create } from 'zustand';

export interface Notice {
  /** A newer notice replaces an older one on the same topic. */
  readonly topic: string;
  readonly text: string;
  /** News goes away by itself. Anything else is a problem, and stays until it is dismissed. */
  readonly isNews?: boolean;
  readonly action?: { readonly label: string; perform(): void };
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

const others = (topic: string): Notice[] => useNotices.getState().notices.filter((notice) => notice.topic !== topic);

export const notify = (notice: Notice): void => useNotices.setState({ notices: [...others(notice.topic), notice] });

export const dismiss = (topic: string): void => useNotices.setState({ notices: others(topic) });
