import { useMemo, type ReactNode } from 'react';
import type { ScopeChainView, ScopeView } from '../../../interpreter';
import { Empty } from '../../components/pane';
import { Prose } from '../../components/prose';
import { useAnalysis } from '../../stores/analysis-store';
import { useRun, useRunIsStale } from '../../stores/run/run-store';
import { useStepping } from '../../stores/stepping-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { CallStack } from './call-stack';
import { ScopeChain } from './scope-chain';
import { ValueHistory } from './value-history';
import './scopes-view.css';

/** The chain at the cursor, with the values that a run left in the main file's outermost scope. */
function withGlobals(chain: ScopeChainView, globals: ScopeView | undefined): ScopeChainView {
  if (!globals?.place) return chain;
  const outermost = chain.scopes.findLast(({ place }) => place?.file === globals.place?.file);
  const left = new Map(globals.entries.map((entry) => [entry.name, entry]));
  const scopes = chain.scopes.map((scope) => {
    if (scope !== outermost) return scope;
    const entries = scope.entries.map((entry) => {
      const { value, variable, captures } = left.get(entry.name) ?? entry;
      return { ...entry, value, variable, captures };
    });
    return { ...scope, entries };
  });
  return { ...chain, scopes };
}

/** The scopes at the cursor, or while stepping the live ones with the calls beside them. */
export function ScopesView(): ReactNode {
  const written = useAnalysis(({ latest }) => latest?.chain);
  const globals = useRun(({ run }) => run?.globals);
  const stale = useRunIsStale();
  const moment = useStepping((state) => state.moment);
  const history = useTimeline((state) => state.history);
  const atCursor = useMemo(
    () => written && withGlobals(written, stale ? undefined : globals),
    [written, globals, stale],
  );
  const chain = moment?.chain ?? atCursor;
  if (!chain?.scopes.length) {
    return (
      <Empty>
        {moment
          ? 'Nothing has run yet. Step forward to see the scopes fill.'
          : 'The scopes around the cursor will be listed here.'}
      </Empty>
    );
  }

  const changed = chain.scopes.flatMap(({ entries }) => entries).filter((entry) => entry.changed);
  const changeNote =
    changed.length > 0 ? `${changed.map(({ name }) => `\`${name}\``).join(', ')} just changed.` : undefined;
  const sentence = chain.lookup?.sentence ?? changeNote;
  const hint = moment
    ? 'Click a variable to go to its last change.'
    : 'Put the cursor on a name to see where it is found.';
  return (
    <>
      <div className="scope-columns">
        <div className="scope-main">
          {moment && <p className="scope-caption">Where it was written</p>}
          <ScopeChain chain={chain} live={moment !== undefined} />
        </div>
        {(moment || history) && (
          <div className="scope-side">
            {moment && (
              <div>
                <p className="scope-caption">Who called it</p>
                <CallStack stack={moment.stack} />
              </div>
            )}
            {history && <ValueHistory history={history} />}
          </div>
        )}
      </div>
      <p className="scope-lookup" data-hint={!sentence} tabIndex={0}>
        <Prose text={sentence ?? hint} />
      </p>
    </>
  );
}
