import * as Toolbar from '@radix-ui/react-toolbar';
import type { ReactNode } from 'react';
import type { Span } from '../../../interpreter';
import { coloured } from '../../components/listing';
import { useEditing } from '../../components/use-editing';

export interface Target {
  readonly span: Span;
  /** For screen readers, where the text alone would not tell it from the others. */
  readonly label?: string;
  readonly chosen?: boolean;
  /** A target without this is only marked. */
  choose?(): void;
}

interface PointableCodeProps {
  readonly label: string;
  readonly language: string;
  readonly text: string;
  readonly targets: readonly Target[];
  readonly numbered?: boolean;
}

/** A listing in which some words are buttons. It is one stop for Tab, and the arrow keys move among them. */
export function PointableCode({ label, language, text, targets, numbered }: PointableCodeProps): ReactNode {
  const editing = useEditing(language);
  const tokens = editing?.highlight(text) ?? [];
  const inOrder = targets.toSorted((a, b) => a.span.from - b.span.from);

  const pieces = inOrder.flatMap((target, index) => {
    const { span, label, chosen = false, choose } = target;
    const words = coloured(text, tokens, span);
    return [
      ...coloured(text, tokens, { from: inOrder[index - 1]?.span.to ?? 0, to: span.from }),
      choose ? (
        <Toolbar.Button key={`target ${index}`} aria-label={label} aria-pressed={chosen} onClick={choose}>
          {words}
        </Toolbar.Button>
      ) : (
        <mark key={`target ${index}`}>{words}</mark>
      ),
    ];
  });
  const lineNumbers = text
    .trimEnd()
    .split('\n')
    .map((_, index) => index + 1);
  return (
    <Toolbar.Root className="pointable" role="group" aria-orientation={undefined} aria-label={label}>
      {numbered && (
        <pre aria-hidden className="pointable-lines">
          {lineNumbers.join('\n')}
        </pre>
      )}
      <pre>
        {pieces}
        {coloured(text, tokens, { from: inOrder.at(-1)?.span.to ?? 0, to: text.trimEnd().length })}
      </pre>
    </Toolbar.Root>
  );
}
