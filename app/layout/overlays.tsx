import type { ReactNode } from 'react';
import { useAnnouncement } from '../stores/announcement-store';
import { useLayout } from '../stores/layout-store';

/** The open dialog, and the place from which a screen reader takes announcements. */
export function Overlays(): ReactNode {
  const dialog = useLayout((state) => state.dialog);
  const { count, text } = useAnnouncement();
  return (
    <>
      {dialog}
      <div className="visually-hidden announcer" aria-live="polite">
        <p key={count}>{text}</p>
      </div>
    </>
  );
}
