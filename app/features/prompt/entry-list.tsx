import { Wrench } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { applyFix, type FileDiagnostic } from '../../../interpreter';
import { Button } from '../../components/button';
import { Code } from '../../components/code';
import { PlaceLink } from '../../components/place-link';
import { Prose } from '../../components/prose';
import { fileNamed } from '../../stores/project-store';
import { numeral } from '../../stores/timeline/timeline-store';
import { answerEntry, useEntries, type ShownEntry } from './entries-store';
import { noteOn, problemsOf } from './messages';
import { editInBox } from './prompt-box';

/** A collection can have millions of elements. */
const LONGEST_VALUE = 5000;

interface EntryProps {
  readonly entry: ShownEntry;
}

function EntryProblem({ entry, problem }: EntryProps & { readonly problem: FileDiagnostic }): ReactNode {
  const { severity, message, hint, fixes = [] } = problem;
  return (
    <div className="prompt-problem" data-severity={severity}>
      <p>
        <Prose text={message} />{' '}
        {fileNamed(entry.project, problem.file) && <PlaceLink place={problem} project={entry.project} />}
      </p>
      {hint && (
        <p className="prompt-note">
          <Prose text={hint} />
        </p>
      )}
      {fixes.map((fix, index) => (
        <Button key={index} variant="outline" small icon={Wrench} onClick={() => editInBox(applyFix(entry.text, fix))}>
          <span>
            <Prose text={fix.title} />
          </span>
        </Button>
      ))}
    </div>
  );
}

function EntryText({
  entry: { file, text },
  problem,
}: {
  readonly entry: ShownEntry;
  readonly problem?: FileDiagnostic;
}): ReactNode {
  if (problem?.file !== file) return <Code text={text} />;
  const { span } = problem;
  return (
    <>
      <Code text={text} stretch={{ from: 0, to: span.from }} />
      <mark>
        <Code text={text} stretch={span} />
      </mark>
      <Code text={text} stretch={{ from: span.to, to: text.length }} />
    </>
  );
}

const EntryItem = memo(function EntryItem({ entry }: EntryProps): ReactNode {
  const { at, output, outcome } = entry;
  const problems = problemsOf(outcome);
  const value = outcome.kind === 'value' ? outcome.text : undefined;
  const note = noteOn(entry);
  return (
    <li aria-busy={outcome.kind === 'busy'}>
      <div className="prompt-asked">
        <pre>
          <EntryText entry={entry} problem={problems.at(0)} />
        </pre>
        {at && <span className="prompt-note">at step {numeral(at.step)}</span>}
      </div>
      {output !== '' && <pre>{output}</pre>}
      {entry.isOutputCut && <p className="prompt-note">The rest of its output is not shown.</p>}
      {value !== undefined && (
        <pre className="prompt-value">
          <Code text={value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value} />
        </pre>
      )}
      {problems.map((problem, index) => (
        <EntryProblem key={index} entry={entry} problem={problem} />
      ))}
      {outcome.kind === 'busy' && <p className="prompt-note prompt-busy">Working. Stop ends it.</p>}
      {outcome.kind === 'waiting' && (
        <input
          ref={focusOnce}
          className="text-box"
          aria-label="Input"
          placeholder="This entry asks for input. Type, then Enter"
          autoCapitalize="off"
          spellCheck={false}
          onKeyDown={({ key, currentTarget, nativeEvent }) => {
            if (key !== 'Enter' || nativeEvent.isComposing) return;
            answerEntry(entry, currentTarget.value);
            editInBox('');
          }}
        />
      )}
      {note && <p className="prompt-note">{note}</p>}
    </li>
  );
});

const focusOnce = (input: HTMLInputElement | null): void => input?.focus();

export function EntryList(): ReactNode {
  const entries = useEntries((state) => state.entries);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [entries]);
  if (entries.length === 0) return null;
  return (
    <ol ref={list} className="prompt-entries" aria-label="Entries and their values" tabIndex={0}>
      {entries.map((entry) => (
        <EntryItem key={entry.file} entry={entry} />
      ))}
    </ol>
  );
}
