// Which of the student's statements a run never began.
import type { Expression, Site } from '../core/core';
import type { Executable } from '../engine/execution';
import { emitModule } from '../engine/link';
import type { Watcher } from '../engine/watcher';
import type { Place } from '../source/span';

/** A block can be lowered more than once, so a statement is known by its place and not by its site. */
const keyOf = ({ source, span }: Site): string => `${span.from} ${span.to} ${source.file}`;

/** A routine's heading takes a step, but is not code that could have run. */
const isOpening = (body: Expression): boolean =>
  body.kind === 'step' && !body.step.showsValue && body.body.kind === 'constant' && body.body.value === false;

export function coverageCollector({ modules, runtime }: Executable): { watcher: Watcher; finish: () => Place[] } {
  const begun = new Set<Site>();
  function finish(): Place[] {
    const ran = new Set([...begun].map(keyOf));
    const all = modules.flatMap((module) =>
      module.source.library ? [] : emitModule(module, 'watched', runtime).emitter.statements,
    );
    const missed = new Map(
      all
        .flatMap(({ site, body }) => (isOpening(body) ? [] : site))
        .filter((site) => !ran.has(keyOf(site)))
        .map((site) => [keyOf(site), site]),
    );
    return [...missed.values()].map(({ source, span }) => ({
      file: source.file,
      span: { from: span.from, to: span.to },
    }));
  }
  return { watcher: { statement: (site) => void begun.add(site) }, finish };
}
