import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { TreeNodeView } from '../../../interpreter';
import { beforePaint } from '../../components/before-paint';
import { Code } from '../../components/code';
import { reducedReading } from './reduction';

interface ReadingProps {
  readonly nodes: readonly TreeNodeView[];
  /** While stepping: what nodes have answered. */
  readonly values?: ReadonlyMap<number, string>;
  readonly reached?: number;
}

function scrollToLatest(lines: HTMLElement | null): void {
  const latest = lines?.querySelector<HTMLElement>('[aria-current]');
  lines?.scrollTo({ top: latest ? latest.offsetTop - latest.offsetHeight : 0 });
}

/** The statement with its grouping made explicit. While stepping, it is reduced as its parts are evaluated. */
export function Reading({ nodes, values, reached }: ReadingProps): ReactNode {
  const lines = useRef<HTMLPreElement>(null);
  const parts = reducedReading(nodes, values ?? new Map());
  useLayoutEffect(() => beforePaint(() => scrollToLatest(lines.current)), [nodes, reached]);
  return (
    <div role="group" aria-label="Reading">
      <h3>{parts.length > 1 ? 'Reduced to' : 'Read as'}</h3>
      <pre ref={lines} tabIndex={0}>
        {parts.map(({ text, node }, index) =>
          node === undefined ? (
            <Code key={index} text={text} />
          ) : (
            <mark key={index} aria-current={node === reached ? 'step' : undefined}>
              <Code text={text} />
            </mark>
          ),
        )}
      </pre>
    </div>
  );
}
