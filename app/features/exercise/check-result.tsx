import { Circle, CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Check, CheckResult } from '../../../coursework';
import { Code } from '../../components/code';
import { Prose } from '../../components/prose';
import './check-result.css';

interface VerdictProps {
  /** Undefined while there is no verdict. */
  readonly good: boolean | undefined;
  readonly children: ReactNode;
}

/** An icon and words, so that the meaning does not depend on colour. */
export function Verdict({ good, children }: VerdictProps): ReactNode {
  const Icon = good === undefined ? Circle : good ? CircleCheck : CircleX;
  return (
    <span className="verdict" data-good={good}>
      <Icon aria-hidden />
      <span>{children}</span>
    </span>
  );
}

interface ResultProps {
  readonly check: Check;
  readonly result: CheckResult;
}

function Text({ text, isCode }: { readonly text: string; readonly isCode: boolean }): ReactNode {
  if (!text.trim()) return <em>nothing</em>;
  const mayScroll = text.length > 200 || text.split('\n').length > 8;
  return <pre tabIndex={mayScroll ? 0 : undefined}>{isCode ? <Code text={text.trimEnd()} /> : text.trimEnd()}</pre>;
}

function Side({ check, result, side }: ResultProps & { readonly side: 'expected' | 'actual' }): ReactNode {
  const picture = result.pictures?.[side];
  if (!picture) return <Text text={result[side] ?? ''} isCode={check.kind === 'parse' || check.kind === 'value'} />;
  // As an image, a drawing can neither run a script nor make a request.
  return (
    <img
      alt={picture.description}
      src={`data:image/svg+xml,${encodeURIComponent(picture.svg.replace(/\p{Surrogate}/gu, '\ufffd'))}`}
    />
  );
}

export function SideBySide({ check, result }: ResultProps): ReactNode {
  if (result.expected === undefined) return null;
  return (
    <table className="side-by-side">
      <thead>
        <tr>
          <th scope="col">Expected</th>
          <th scope="col">Actual</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>
            <Side check={check} result={result} side="expected" />
          </td>
          <td>
            <Side check={check} result={result} side="actual" />
          </td>
        </tr>
      </tbody>
    </table>
  );
}

export const Reason = ({ result }: { readonly result: CheckResult }): ReactNode =>
  result.reason && (
    <p>
      <Prose text={[result.reason, result.hint].filter(Boolean).join(' ')} />
    </p>
  );
