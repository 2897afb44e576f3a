import type { ReactNode } from 'react';
import type { Span } from '../../interpreter';
import { isolateTokens } from './bidi';

interface CodeProps {
  readonly text: string;
  /** The part to draw, if not all. */
  readonly stretch?: Span;
}

const isolate = (token: string, offset: number): ReactNode => (
  <bdi key={offset} dir="ltr">
    {token}
  </bdi>
);

/** The text of code or of a value, with its tokens in the order in which they were written, whatever their script. */
export const Code = ({ text, stretch }: CodeProps): ReactNode => isolateTokens(text, isolate, stretch);
