// The author's view: every note, with the one on show open for editing.
import { ArrowDown, ArrowUp, Pin, Trash2 } from 'lucide-react';
import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import {
  lostCodeOf,
  quoteOf,
  relocate,
  runOf,
  showKey,
  type Located,
  type Note,
  type Problem,
  type Walkthrough,
} from '../../../coursework';
import { LineMap, type Project } from '../../../interpreter';
import { QuestionChoice } from '../../components/answer-box';
import { Button, IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { Prose } from '../../components/prose';
import { useProject } from '../../stores/project-store';
import { keepSeed, useRun, useRunIsStale } from '../../stores/run/run-store';
import { changeNote, changeWalkthrough, deleteNote, moveNote, pinAgain } from './editing';
import { showNote } from './showing';
import { targetNow, useTargetKind } from './target';
import { locate, useReading } from './walkthrough-store';

/** Saved work never runs unasked, so a note is looked for in the run only once the present text has been run. */
function useLocated(project: Project, note: Note): Located | Problem | undefined {
  const isStale = useRunIsStale();
  const hasRun = useRun(({ run }) => run !== undefined) && !isStale;
  const [found, setFound] = useState<{ readonly files: Project['files']; readonly located: Located | Problem }>();
  useEffect(() => {
    let wanted = hasRun || !runOf(note);
    if (wanted) void locate(project, note).then((located) => wanted && setFound({ files: project.files, located }));
    return () => {
      wanted = false;
    };
  }, [project, note, hasRun]);
  return found?.files === project.files ? found.located : undefined;
}

function warningFor({ pin }: Note, located: Located | Problem | undefined): string | undefined {
  if (!located) return undefined;
  if ('problem' in located) return `This note’s moment is gone. ${located.problem}`;
  if (pin.kind !== 'step' || located.kind !== 'step') return undefined;
  if (pin.ask && !located.question) return 'Its question can no longer be asked here, so readers get only the caption.';
  const hasChanged = pin.sentence !== '' && pin.sentence !== located.sentence;
  return hasChanged ? `Check the caption. When it was pinned: ${pin.sentence}. Now: ${located.sentence}.` : undefined;
}

const KINDS = { step: 'Step', node: 'Node', move: 'Parser', start: 'Start' };

interface NoteProps {
  readonly at: number;
  readonly note: Note;
}

function NoteForm({
  at,
  note,
  count,
  located,
}: NoteProps & { readonly count: number; readonly located?: Located | Problem }): ReactNode {
  const isNew = useReading((state) => state.isNew);
  const canPin = useTargetKind() !== undefined;
  const { pin } = note;
  const step = located && 'predictions' in located ? located : undefined;
  function pinHere(): void {
    const target = targetNow();
    if (target) void pinAgain(at, target);
  }
  return (
    <>
      <textarea
        className="text-box walk-caption"
        aria-label="Caption"
        placeholder="Say what to notice here. Markdown works."
        rows={4}
        autoFocus={isNew}
        value={note.caption}
        onChange={({ target }) => changeNote(at, { caption: target.value })}
      />
      {pin.kind === 'step' && step && (
        <QuestionChoice
          none="No question"
          questions={step.predictions}
          ask={step.question?.ask}
          onChoose={(ask) => changeNote(at, { pin: { ...pin, ask } })}
        />
      )}
      {step?.question && (
        <p className="walk-key">
          <Prose text={step.question.prompt} /> The answer is{' '}
          <code>
            <Code text={showKey(step.question.key)} />
          </code>
          . Put an explanation under a line of <code>---</code> to hold it back until then.
        </p>
      )}
      <div className="walk-row">
        <Button small icon={Pin} disabled={!canPin} title="Pin this note to what is on show now" onClick={pinHere}>
          Pin here
        </Button>
        <IconButton
          small
          icon={ArrowUp}
          label="Move earlier"
          disabled={at === 0}
          onClick={() => moveNote(at, at - 1)}
        />
        <IconButton
          small
          icon={ArrowDown}
          label="Move later"
          disabled={at === count - 1}
          onClick={() => moveNote(at, at + 1)}
        />
        <IconButton small icon={Trash2} label="Delete the note" onClick={() => deleteNote(at)} />
      </div>
    </>
  );
}

const scrollIntoView = (item: HTMLElement | null): void => item?.scrollIntoView({ block: 'nearest' });

function NoteCard({ at, note, count }: NoteProps & { readonly count: number }): ReactNode {
  const project = useDeferredValue(useProject((state) => state.project));
  const isOpen = useReading((state) => state.at === at);
  const anchor = useMemo(() => relocate(note.anchor, project), [note, project]);
  const found = useLocated(project, note);
  const isStart = note.pin.kind === 'start';
  const located = anchor || isStart ? found : lostCodeOf(note.anchor);
  const warning = warningFor(note, located);
  const line = anchor && ` on line ${new LineMap(anchor.text).position(anchor.span.from).line}`;
  return (
    <li
      className="walk-card"
      aria-label={`Note ${at + 1}`}
      data-open={isOpen}
      ref={isOpen ? scrollIntoView : undefined}
    >
      <button type="button" className="walk-card-head" aria-expanded={isOpen} onClick={() => void showNote(at)}>
        <span>
          <b>{at + 1}.</b> {KINDS[note.pin.kind]}
          {!isStart && <Prose text={`: ${quoteOf(note.anchor)}${line ?? ''}`} />}
        </span>
        {!isOpen && (
          <span className="walk-summary">{note.caption.replace(/\*\*|`|^---+$/gm, '').trim() || 'No caption yet'}</span>
        )}
      </button>
      {warning && (
        <p className="walk-problem" role="status">
          <Prose text={warning} />
        </p>
      )}
      {isOpen && <NoteForm at={at} note={note} count={count} located={located} />}
    </li>
  );
}

export function NoteList({ walkthrough: { title, notes } }: { readonly walkthrough: Walkthrough }): ReactNode {
  // New notes should be about the same run as the old ones.
  const seed = notes.map(runOf).findLast(Boolean)?.seed;
  useEffect(() => {
    keepSeed(seed);
    return () => keepSeed(undefined);
  }, [seed]);
  // After a run the notes are recorded against the text that ran, so that a link carries no older one.
  const runId = useRun(({ run }) => run?.id);
  useEffect(() => void (runId !== undefined && changeWalkthrough({})), [runId]);

  return (
    <div className="walk-body">
      <input
        className="text-box walk-title"
        aria-label="Title"
        placeholder="Title"
        value={title}
        onChange={({ target }) => changeWalkthrough({ title: target.value })}
      />
      <ol className="walk-cards" aria-label="Notes">
        {notes.map((note, at) => (
          <NoteCard key={at} at={at} note={note} count={notes.length} />
        ))}
      </ol>
      <p className="walk-key">Go to another step, node or move, and press Add a note. Share makes the link.</p>
    </div>
  );
}
