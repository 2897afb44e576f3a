import { ChevronRight, Pin, Search } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { languageNamed } from '../../../interpreter';
import { Button } from '../../components/button';
import { useProject } from '../../stores/project-store';
import { useRun } from '../../stores/run/run-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { seek, useEntries } from './entries-store';
import { PromptBox } from './prompt-box';
import { addWatch, WatchList } from './watches';
import './prompt.css';

export function Prompt(): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const box = useRef<PromptBox>(undefined);
  const [hasText, setHasText] = useState(false);
  const language = useProject(({ project }) => project.language);
  const isStepping = useTimeline(({ step }) => step !== undefined);
  const hasTimeline = useTimeline(({ extent }) => extent !== undefined);
  const lastText = useEntries(({ entries }) => entries.at(-1)?.text);
  // While the program asks for input, its own box is the only one, so that an answer cannot go to the wrong one.
  const isAsking = useRun(
    ({ run }) => run?.state.kind === 'waiting' || (run?.state.kind === 'running' && run.journal.inputs.length > 0),
  );

  useEffect(() => {
    const made = new PromptBox(parent.current as HTMLElement, (text) => setHasText(text.trim() !== ''));
    box.current = made;
    return () => made.destroy();
  }, []);

  useEffect(() => {
    let wanted = true;
    // Without its download the box is plain, but works.
    languageNamed(language)
      ?.loadEditing()
      .then(({ editing }) => wanted && box.current?.setLanguage(editing))
      .catch(() => undefined);
    return () => {
      wanted = false;
    };
  }, [language]);

  // The hint has no step number, because changing it makes the browser lay the page out again.
  const hint = isStepping ? 'Evaluate at this step' : 'Evaluate an expression';
  useEffect(() => box.current?.setHint(hint), [hint]);

  /** With the box empty, the buttons act on the entry above it. */
  const subject = (): string => box.current?.take().trim() || (lastText ?? '');

  return (
    <>
      <WatchList />
      <div className="prompt" hidden={isAsking && !isStepping}>
        <ChevronRight aria-hidden />
        <div className="editor" ref={parent} />
        {hasTimeline && (hasText || lastText !== undefined) && (
          <>
            <Button small icon={Pin} title="Show its value at every step" onClick={() => addWatch(subject())}>
              Watch
            </Button>
            <Button
              small
              icon={Search}
              title="Go to the first step at which it is true"
              onClick={() => seek(subject())}
            >
              Seek
            </Button>
          </>
        )}
      </div>
    </>
  );
}
