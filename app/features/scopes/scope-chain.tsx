import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { ScopeChainView } from '../../../interpreter';
import { ScopeCard } from './scope-card';
import './scope-chain.css';

const SCROLL_MARGIN = 8;

/** Unlike `scrollIntoView`, this never moves the page, or a course page that embeds it. */
function scrollToNews(list: HTMLElement): void {
  const news = list.querySelector('[data-changed="true"]') ?? list.querySelector('[data-found="true"]');
  if (!news) return;
  const [outer, inner] = [list.getBoundingClientRect(), news.getBoundingClientRect()];
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  list.scrollTop += inner.bottom - outer.bottom + SCROLL_MARGIN;
}

export function ScopeChain({ chain }: { readonly chain: ScopeChainView }): ReactNode {
  const { scopes, lookup } = chain;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    if (list.current) scrollToNews(list.current);
  }, [chain]);
  // A member is looked for in its receiver, so it passes no scope.
  const ended = lookup && !lookup.member ? (lookup.found?.scope ?? scopes.length) : -1;
  return (
    <ol ref={list} className="scope-chain" aria-label="Scopes, innermost first" tabIndex={0}>
      {scopes.map((scope, index) => (
        <ScopeCard
          // Counting from the outside keeps a scope's folds while inner scopes come and go.
          key={`${scopes.length - index} ${scope.kind} ${scope.name}`}
          scope={scope}
          passed={index < ended}
          found={index === ended ? lookup?.found?.entry : undefined}
        />
      ))}
    </ol>
  );
}
