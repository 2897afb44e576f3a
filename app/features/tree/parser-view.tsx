import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { ParserStep, ParserSteps } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { Empty } from '../../components/pane';
import { Prose } from '../../components/prose';
import { useAnalysis } from '../../stores/analysis-store';
import { pointAt } from '../../stores/selection-store';
import { announceTreePart, requestTreePart, useTreePart } from '../../stores/tree-part-store';
import { fetchParserSteps } from '../../worker/analysis-client';
import { OpenRules, TokenRow, TreeSoFar } from './parser-state';
import './parser-view.css';

interface Watched {
  readonly file: string;
  /** Differs between statements, but not between two places in the same one. */
  readonly subject: string;
  readonly parse?: ParserSteps;
}

/** Asks again whenever the analysis has caught up with the typing, so that questions never pile up. */
function useWatched(): Watched | undefined {
  const latest = useAnalysis((state) => state.latest);
  const [watched, setWatched] = useState<Watched>();
  useEffect(() => {
    if (!latest) return;
    const { project, file, text, cursor, tree } = latest;
    let wanted = true;
    void Promise.resolve(tree && fetchParserSteps(project.language, text, cursor)).then((parse) => {
      const subject = parse ? `${file} ${parse.span.from} ${text.slice(parse.span.from, parse.span.to)}` : '';
      if (wanted) setWatched({ file, subject, parse });
    });
    return () => {
      wanted = false;
    };
  }, [latest]);
  return watched;
}

/** The parse of the statement at the cursor, one move at a time. */
export function ParserView(): ReactNode {
  const watched = useWatched();
  if (!watched) return <Empty>Reading the program…</Empty>;
  if (!watched.parse) return <Empty>Write a statement, and you can watch the parser read it here.</Empty>;
  return <Moves key={watched.subject} file={watched.file} parse={watched.parse} />;
}

function Pulls({ pulls: [left, right] }: Required<Pick<ParserStep, 'pulls'>>): ReactNode {
  const sign = left.power === right.power ? '=' : left.power < right.power ? '<' : '>';
  return (
    <span className="parser-pulls">
      <Prose text={left.label} /> <b>{`${left.power} ${sign} ${right.power}`}</b> <Prose text={right.label} />
    </span>
  );
}

function Moves({ file, parse }: { readonly file: string; readonly parse: ParserSteps }): ReactNode {
  const last = parse.steps.length - 1;
  const [chosen, setChosen] = useState<number>();
  const at = Math.min(chosen ?? 0, last);
  const step = parse.steps[at];
  const go = (index: number): void => setChosen(Math.max(0, Math.min(index, last)));

  useEffect(() => {
    if (chosen === undefined) return;
    pointAt({ file, span: step.span });
    return () => pointAt(undefined);
  }, [chosen, file, step]);

  useEffect(() => announceTreePart({ kind: 'move', file, parse, index: at }), [file, parse, at]);
  const requested = useTreePart((state) => state.requested);
  useEffect(() => {
    if (requested?.kind !== 'move' || requested.file !== file || requested.parse.span.from !== parse.span.from) return;
    requestTreePart(undefined);
    setChosen(requested.index);
  }, [requested, file, parse]);

  return (
    <div className="parser">
      <div className="parser-controls">
        {/* A button that became disabled would drop the keyboard's focus. */}
        <IconButton icon={ChevronFirst} label="First move" aria-disabled={at === 0} onClick={() => go(0)} />
        <IconButton icon={ChevronLeft} label="Previous move" aria-disabled={at === 0} onClick={() => go(at - 1)} />
        <IconButton
          variant="primary"
          icon={ChevronRight}
          label="Next move"
          aria-disabled={at === last}
          onClick={() => go(at + 1)}
        />
        <IconButton icon={ChevronLast} label="Last move" aria-disabled={at === last} onClick={() => go(last)} />
        <input
          type="range"
          aria-label="Moves of the parser"
          min={1}
          max={last + 1}
          value={at + 1}
          onChange={({ target }) => go(target.valueAsNumber - 1)}
        />
        <span>
          {(at + 1).toLocaleString('en')} of {(last + 1).toLocaleString('en')}
        </span>
      </div>
      <p className="parser-sentence" role="status" data-kind={step.kind} tabIndex={0}>
        {step.kind === 'decide' && <b>Decision: </b>}
        {step.kind === 'error' && <b>Error: </b>}
        <Prose text={step.sentence} /> {step.pulls && <Pulls pulls={step.pulls} />}
        {!parse.complete && at === last && <em>The statement goes on, but only this many moves are recorded.</em>}
      </p>
      <TokenRow parse={parse} step={step} />
      <TreeSoFar file={file} parse={parse} at={at} />
      <OpenRules parse={parse} step={step} />
    </div>
  );
}
