import { Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, IconButton } from '../components/button';
import { Prose } from '../components/prose';
import { dismiss, useNotices, type Notice } from '../stores/notice-store';
import './notices.css';

const NEWS_MS = 10_000;

function NoticeCard({ notice }: { readonly notice: Notice }): ReactNode {
  const { topic, text, isNews, action } = notice;
  const [attended, setAttended] = useState(false);

  useEffect(() => {
    if (!notice.isNews || attended) return;
    const timer = setTimeout(() => dismiss(notice.topic), NEWS_MS);
    return () => clearTimeout(timer);
  }, [notice, attended]);

  return (
    <div
      className="notice"
      role={isNews ? undefined : 'alert'}
      onPointerEnter={() => setAttended(true)}
      onPointerLeave={() => setAttended(false)}
      onFocus={() => setAttended(true)}
      onBlur={() => setAttended(false)}
    >
      {isNews ? <Info aria-hidden /> : <TriangleAlert aria-hidden />}
      <p>
        <Prose text={text} />
      </p>
      {action && (
        <Button
          variant="outline"
          small
          onClick={() => {
            dismiss(topic);
            action.perform();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" small onClick={() => dismiss(topic)} />
    </div>
  );
}

/** A problem takes a row above the panes, so that it hides nothing. News floats over them for a moment. */
export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  const cards = (news: boolean): ReactNode =>
    notices
      .filter(({ isNews = false }) => isNews === news)
      .map((notice) => <NoticeCard key={notice.topic} notice={notice} />);
  return (
    <>
      {cards(false)}
      <div className="news" aria-live="polite">
        {cards(true)}
      </div>
    </>
  );
}
