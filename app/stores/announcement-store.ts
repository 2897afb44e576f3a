import { create } from 'zustand';

/** What a screen reader is to say next. The count tells a repeat from the last one. */
export const useAnnouncement = create(() => ({ count: 0, text: '' }));

export const announce = (text: string): void => useAnnouncement.setState(({ count }) => ({ count: count + 1, text }));
