import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { LineMap } from '../../../interpreter';
import { Code } from '../../components/code';
import { Empty } from '../../components/pane';
import { useAnalysis } from '../../stores/analysis-store';
import { fileNamed, useProject } from '../../stores/project-store';
import { fetchOutline, fetchTokens } from '../../worker/analysis-client';
import { SpanList } from './span-list';

const MAX_TOKEN_SHOWN = 80;
const MAX_INDENT = 12;

interface Listing<Item> {
  readonly file: string;
  readonly lines: LineMap;
  readonly items: readonly Item[];
}

/** Asks again whenever the analysis has caught up with the typing, so that questions never pile up. */
function useListing<Item>(fetch: () => Promise<readonly Item[]>): Listing<Item> | undefined {
  const analysedText = useAnalysis(({ latest }) => latest?.text);
  const analysedFile = useAnalysis(({ latest }) => latest?.file);
  const [listing, setListing] = useState<Listing<Item>>();
  useEffect(() => {
    const { project, activeFile: file } = useProject.getState();
    void fetch().then((items) => setListing({ file, items, lines: new LineMap(fileNamed(project, file)?.text ?? '') }));
  }, [fetch, analysedText, analysedFile]);
  return listing;
}

export function Outline(): ReactNode {
  const listing = useListing(fetchOutline);
  const spans = useMemo(() => listing?.items.map(({ span }) => span) ?? [], [listing]);
  if (!listing?.items.length) return <Empty>The outline lists what this file declares, as you write it.</Empty>;
  const row = (index: number): ReactNode => {
    const { kind, label, span, depth } = listing.items[index];
    return (
      <>
        <code style={{ paddingLeft: `${Math.min(depth, MAX_INDENT)}rem` }}>
          <Code text={label} />
        </code>{' '}
        <span className="span-kind">{kind}</span>{' '}
        {depth > 0 && <span className="visually-hidden">level {depth + 1} </span>}
        <span className="span-position">line {listing.lines.position(span.from).line}</span>
      </>
    );
  };
  return <SpanList label="Outline" file={listing.file} spans={spans} row={row} />;
}

export function Tokens(): ReactNode {
  const listing = useListing(fetchTokens);
  if (!listing?.items.length) return <Empty>The words and symbols of your program will be listed here.</Empty>;
  const row = (index: number): ReactNode => {
    const { from, to, style } = listing.items[index];
    const { line, column } = listing.lines.position(from);
    return (
      <>
        <code style={{ color: `var(--syntax-${style}, var(--text))` }}>
          {listing.lines.text.slice(from, Math.min(to, from + MAX_TOKEN_SHOWN))}
        </code>{' '}
        <span className="span-kind">{style}</span>{' '}
        <span className="span-position">
          {line}:{column}
        </span>
      </>
    );
  };
  return <SpanList label="Tokens" file={listing.file} spans={listing.items} row={row} />;
}
