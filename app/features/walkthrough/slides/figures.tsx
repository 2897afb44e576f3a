// The state or the tree of one slide, as markup that needs no script.
import type { ReactNode } from 'react';
import type { Scene } from '../../../../coursework';
import type { CallPage, DiagramBox, Moment, ParserSteps, TraceTable, TreeNodeView } from '../../../../interpreter';
import { Code } from '../../../components/code';
import { svgOf, type SlidePicture } from '../../../components/drawing/slide-picture';
import { Prose } from '../../../components/prose';
import { foldToFit } from '../../../components/tree/folding';
import { pictureOf } from '../../../components/tree/tree-picture';
import { shapeOf } from '../../../components/tree/tree-shape';

export type DiagramPainter = (boxes: readonly DiagramBox[]) => SlidePicture;

/** A part of a slide. Its text shrinks until this many rows fit. */
export function Panel({
  name,
  rows = 1,
  children,
}: {
  readonly name: string;
  readonly rows?: number;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <figure>
      <figcaption>{name}</figcaption>
      <div className="room">
        <div style={{ fontSize: `min(1.55vw, ${(100 / 1.45 / rows).toFixed(2)}cqh)` }}>{children}</div>
      </div>
    </figure>
  );
}

/** As an image, a drawing can neither run a script nor load anything, whatever text is in it. */
export const Drawing = ({
  name,
  svg,
  description,
}: Readonly<Record<'name' | 'svg' | 'description', string>>): ReactNode => (
  <Panel name={name}>
    <img alt={description} src={`data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Surrogate}/gu, '\ufffd'))}`} />
  </Panel>
);

export const Picture = ({ name, picture }: { readonly name: string; readonly picture: SlidePicture }): ReactNode => (
  <Drawing name={name} svg={svgOf(picture)} description={picture.title} />
);

const TREE_ROOM = { width: 800, height: 480 };

interface TreeProps {
  readonly nodes: readonly TreeNodeView[];
  readonly marked?: number;
  readonly values?: ReadonlyMap<number, string>;
}

export function Tree({ nodes, marked, values }: TreeProps): ReactNode {
  const style = { kinds: false, values: values !== undefined };
  const layout = foldToFit(shapeOf(nodes), { anchor: marked ?? 0, choices: new Map(), room: TREE_ROOM }, style);
  const picture = pictureOf({ layout, kinds: false, reading: nodes[0].reading, values, marked });
  return <Picture name="Parse tree" picture={picture} />;
}

const TOKENS_AROUND = 12;

export function ParserState({
  parse: { tokens, steps, rules, nodes },
  at,
}: {
  readonly parse: ParserSteps;
  readonly at: number;
}): ReactNode {
  const { taken, rule } = steps[at];
  const open: string[] = [];
  for (let index = rule; index !== undefined; index = rules[index].parent) open.unshift(rules[index].name);
  const isMade = (index?: number): boolean => index !== undefined && nodes[index].madeAt <= at;
  const made = nodes.filter(({ parent }, index) => isMade(index) && !isMade(parent));
  const chips = (texts: readonly string[]): ReactNode =>
    texts.map((text, index) => (
      <code key={index}>
        <Code text={text} />
      </code>
    ));
  const stretch = (from: number, to: number): string[] => tokens.slice(Math.max(0, from), to).map(({ text }) => text);
  return (
    <Panel name="Parser" rows={13}>
      <dl className="parser">
        <dt>Taken</dt>
        <dd>{chips(stretch(taken - TOKENS_AROUND, taken))}</dd>
        <dt>Waiting</dt>
        <dd>{chips(stretch(taken, taken + TOKENS_AROUND))}</dd>
        <dt>Trees so far</dt>
        <dd>{chips(made.slice(-TOKENS_AROUND).map(({ reading }) => reading))}</dd>
        <dt>Open rules, outermost first</dt>
        <dd>
          <Prose text={open.join(' › ')} />
        </dd>
      </dl>
    </Panel>
  );
}

export function Scopes({ moment: { chain, stack } }: { readonly moment: Moment }): ReactNode {
  const scopes = chain.scopes
    .map((scope) => ({ ...scope, entries: scope.entries.filter(({ value }) => value !== undefined) }))
    .filter(({ place, entries }) => place && entries.length > 0);
  const rows = scopes.reduce(
    (sum, { entries }) =>
      sum + 1.3 + entries.reduce((all, { value = '' }) => all + Math.ceil((value.length + 12) / 45), 0),
    3,
  );
  return (
    <Panel name="Scope chain" rows={rows}>
      {scopes.length === 0 && <p className="label">There are no variables yet.</p>}
      {scopes.map(({ kind, name, entries }, index) => (
        <div key={index} className="scope">
          <p className="label">
            {kind} <Code text={name} />
          </p>
          {entries.map((entry, at) => (
            <pre key={at} className={entry.changed ? 'changed' : undefined}>
              <Code text={`${entry.name} = ${entry.value}`} />
            </pre>
          ))}
        </div>
      ))}
      {stack.length > 1 && (
        <p className="label">
          Calls, innermost first:{' '}
          <Code text={stack.map(({ name, repeats }) => name + (repeats ? ' ‹ …' : '')).join(' ‹ ')} />
        </p>
      )}
    </Panel>
  );
}

const MAX_ROWS = 24;

/** The calls that have begun by this step, with the results of those that have ended. */
export function Calls({
  pages,
  moment: { step, calls: path = [] },
}: {
  readonly pages: readonly CallPage[];
  readonly moment: Moment;
}): ReactNode {
  const rowsUnder = (parent: number, level: number): { id: number; text: string }[] =>
    (pages.find((page) => page.parent === parent)?.calls ?? [])
      .filter(({ firstStep }) => firstStep <= step)
      .flatMap(({ id, text, lastStep = Infinity, outcome }) => {
        const ending =
          lastStep < step && outcome?.text ? ` ${outcome.kind === 'result' ? '→' : 'raised'} ${outcome.text}` : '';
        return [{ id, text: `${'  '.repeat(level)}${text}${ending}` }, ...rowsUnder(id, level + 1)];
      });
  const rows = rowsUnder(0, 0);
  const shown = rows.slice(-MAX_ROWS);
  return (
    <Panel name="Calls" rows={shown.length + 1}>
      {rows.length === 0 && <p className="label">No call has been made yet.</p>}
      {rows.length > shown.length && <pre>…</pre>}
      {shown.map(({ id, text }) => (
        <pre key={id} className={id === path.at(-1)?.id ? 'changed' : undefined}>
          <Code text={text} />
        </pre>
      ))}
    </Panel>
  );
}

export function Turns({
  table: { columns, rows },
  step,
}: {
  readonly table: TraceTable;
  readonly step: Scene['moment']['step'];
}): ReactNode {
  const shown = rows.filter(({ firstStep }) => firstStep <= step).slice(-MAX_ROWS);
  return (
    <Panel name="Trace table" rows={1.2 * (shown.length + 1)}>
      <table>
        <tbody>
          <tr>
            {['Turn', ...columns].map((name, index) => (
              <th key={index}>{name}</th>
            ))}
          </tr>
          {shown.map(({ turn, cells }) => (
            <tr key={turn}>
              <td>{turn}</td>
              {cells.map((cell, index) => (
                <td key={index}>{cell && cell.step <= step && <Code text={cell.text} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
