import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { ScopeChainView } from '../../../interpreter';
import { beforePaint } from '../../components/before-paint';
import { ScopeCard } from './scope-card';
import './scope-chain.css';

const SCROLL_MARGIN = 8;

/** Unlike `scrollIntoView`, this never moves the page, or a course page that embeds it. */
function scrollToHighlight(list: HTMLElement, followLookup: boolean): void {
  const highlight =
    list.querySelector('[data-changed="true"]') ?? (followLookup && list.querySelector('[data-found="true"]'));
  list.scrollTop = 0;
  if (!highlight) return;
  const outer = list.getBoundingClientRect();
  const inner = highlight.getBoundingClientRect();
  if (inner.bottom > outer.bottom) list.scrollTop = inner.bottom - outer.bottom + SCROLL_MARGIN;
}

export function ScopeChain({ chain, live }: { readonly chain: ScopeChainView; readonly live: boolean }): ReactNode {
  const { scopes, lookup } = chain;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    // At a step, the values of the student's variables matter more than the library's entry for `print`.
    const found = lookup?.found && scopes[lookup.found.scope];
    const followLookup = !live || found?.place !== undefined;
    return beforePaint(() => list.current && scrollToHighlight(list.current, followLookup));
  }, [scopes, lookup, live]);
  // A member is looked up in its receiver, so no scope is searched for it.
  const ended = lookup && !lookup.member ? (lookup.found?.scope ?? scopes.length) : -1;
  return (
    <ol ref={list} className="scope-chain" aria-label="Scopes, innermost first" tabIndex={0}>
      {scopes.map((scope, index) => (
        <ScopeCard
          // Counting from the outside keeps a scope's folds while inner scopes come and go.
          key={`${scopes.length - index} ${scope.kind} ${scope.name}`}
          scope={scope}
          live={live}
          passed={index < ended}
          found={index === ended ? lookup?.found?.entry : undefined}
          refused={index === ended && lookup?.refused}
        />
      ))}
    </ol>
  );
}
