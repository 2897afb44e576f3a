// What the parser holds at one move: its tokens, the tree so far, and its open rules.
import { useCallback, useState, type ReactNode } from 'react';
import { encloses, type ParserStep, type ParserSteps } from '../../../interpreter';
import { Empty } from '../../components/pane';
import { Prose } from '../../components/prose';
import { TreeDrawing } from '../../components/tree/tree-drawing';
import { pointAt } from '../../stores/selection-store';

/** This many tokens are shown on each side of the parser's place. */
const TOKENS_AROUND = 40;

interface StepProps {
  readonly parse: ParserSteps;
  readonly step: ParserStep;
}

export function TokenRow({ parse: { tokens }, step: { taken, span } }: StepProps): ReactNode {
  const chips = (from: number, to: number): ReactNode[] =>
    tokens.slice(Math.max(from, 0), to).map((token, index) => (
      <li key={index} data-concerned={encloses(span, token.span) || undefined}>
        <code>{token.text}</code>
      </li>
    ));
  return (
    <div className="parser-tokens">
      <h3>Taken</h3>
      <h3>Waiting</h3>
      <ol aria-label="Tokens taken">{chips(taken - TOKENS_AROUND, taken)}</ol>
      <ol aria-label="Tokens waiting">{chips(taken, taken + TOKENS_AROUND)}</ol>
    </div>
  );
}

export function TreeSoFar({
  file,
  parse: { nodes },
  at,
}: {
  readonly file: string;
  readonly parse: ParserSteps;
  readonly at: number;
}): ReactNode {
  const [choice, setChoice] = useState<{ readonly at: number; readonly index: number }>();
  const isMade = (index: number): boolean => nodes[index].madeAt <= at;
  // Of those made by one move, the outermost comes first.
  const newest = nodes.reduce<number | undefined>(
    (best, { madeAt }, index) => (isMade(index) && (best === undefined || madeAt > nodes[best].madeAt) ? index : best),
    undefined,
  );
  if (newest === undefined)
    return <Empty>The parser has not made a node yet. The tree will grow here, from its leaves up.</Empty>;
  return (
    <TreeDrawing
      label="Tree so far"
      nodes={nodes}
      isDrawn={isMade}
      selected={choice?.at === at && isMade(choice.index) ? choice.index : newest}
      reached={nodes[newest].madeAt === at ? newest : undefined}
      onSelect={(index) => setChoice({ at, index })}
      onPoint={(index) => pointAt(index === undefined ? undefined : { file, span: nodes[index].span })}
    />
  );
}

export function OpenRules({ parse: { rules }, step }: StepProps): ReactNode {
  const stack: number[] = [];
  for (let rule = step.rule; rule !== undefined; rule = rules[rule].parent) stack.unshift(rule);
  const showInnermost = useCallback(
    (item: HTMLElement | null) => item?.parentElement?.scrollTo({ top: item.offsetTop }),
    [],
  );
  return (
    <div className="parser-rules">
      <h3>{stack.length > 0 ? 'Open rules, outermost first' : 'No rule is open'}</h3>
      <ol aria-label="Open rules" tabIndex={0}>
        {stack.map((rule) => (
          <li key={rule} ref={rule === step.rule ? showInnermost : undefined}>
            <span>
              <Prose text={rules[rule].name} />
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
