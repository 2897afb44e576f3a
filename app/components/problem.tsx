import { CircleAlert, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { applyFix, type FileDiagnostic, type Fix, type Place, type Project } from '../../interpreter';
import { openHelp } from '../stores/layout-store';
import { setText } from '../stores/project-store';
import { reveal } from '../stores/selection-store';
import { Button } from './button';
import { Code } from './code';
import { linesOf, PlaceLink, useIsUnchanged } from './place-link';
import { Prose } from './prose';
import './problem.css';

/** How much of a long line is quoted on each side of the place, and of the place itself. */
const CONTEXT_UNITS = 60;

function Quotation({
  place: { file, span },
  project,
}: {
  readonly place: Place;
  readonly project: Project;
}): ReactNode {
  const lines = linesOf(project, file);
  const line = lines.lineSpan(lines.position(span.from).line);
  const end = Math.min(span.to, line.to, span.from + CONTEXT_UNITS);
  if (lines.text.slice(line.from, line.to).trim() === '') return null;
  const before = lines.text.slice(Math.max(line.from, span.from - CONTEXT_UNITS), span.from).trimStart();
  const text = lines.text.slice(line.from, line.to);
  const part = (from: number, to: number): ReactNode => (
    <Code text={text} stretch={{ from: from - line.from, to: to - line.from }} />
  );
  return (
    <pre className="problem-quotation">
      {part(span.from - before.length, span.from)}
      <mark>{part(span.from, end)}</mark>
      {part(end, end + CONTEXT_UNITS)}
    </pre>
  );
}

interface Props {
  readonly diagnostic: FileDiagnostic;
  /** The project that the diagnostic's spans refer to. */
  readonly project: Project;
  /** Whether to show the line of code, for a place that is not beside the editor. */
  readonly quoted?: boolean;
  readonly children?: ReactNode;
  onMessageClick?(): void;
}

export function Problem({ diagnostic, project, quoted, children, onMessageClick }: Props): ReactNode {
  const { code, file, severity, message, hint, notes = [], fixes = [] } = diagnostic;
  const unchanged = useIsUnchanged(project, file);
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;

  function repair(fix: Fix): void {
    const from = Math.min(...fix.edits.map((edit) => edit.from));
    setText(file, applyFix(linesOf(project, file).text, fix));
    reveal({ file, span: { from, to: from } }, { focus: true });
  }

  return (
    <div className={`problem problem-${severity}`}>
      <Icon role="img" aria-label={severity} />
      <div className="problem-body">
        <p>
          <span className="problem-message" data-clickable={onMessageClick && ''} onClick={onMessageClick}>
            <Prose text={message} />
          </span>{' '}
          <PlaceLink place={diagnostic} project={project} />{' '}
          <Button variant="link" className="problem-help" onClick={() => openHelp(`message:${code}`)}>
            Explain
          </Button>
        </p>
        {quoted && <Quotation place={diagnostic} project={project} />}
        {hint && (
          <p className="problem-hint">
            <Prose text={hint} />
          </p>
        )}
        {notes.map(({ span, text }, index) => (
          <p key={index} className="problem-hint">
            <Prose text={text} /> <PlaceLink place={{ file, span }} project={project} />
          </p>
        ))}
        {fixes.length > 0 && (
          <div className="problem-fixes">
            {fixes.map((fix, index) => (
              <Button
                key={index}
                variant="outline"
                small
                icon={Wrench}
                disabled={!unchanged}
                onClick={() => repair(fix)}
              >
                <span>
                  <Prose text={fix.title} />
                </span>
              </Button>
            ))}
          </div>
        )}
        {children}
      </div>
    </div>
  );
}
