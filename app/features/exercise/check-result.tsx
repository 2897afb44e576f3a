import { Circle, CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CheckResult } from '../../../coursework';
import { Prose } from '../../components/prose';
import './check-result.css';

interface VerdictProps {
  /** Undefined while there is no verdict. */
  readonly good: boolean | undefined;
  readonly children: ReactNode;
}

/** A shape and words, so that nothing rests on the colour. */
export function Verdict({ good, children }: VerdictProps): ReactNode {
  const Icon = good === undefined ? Circle : good ? CircleCheck : CircleX;
  return (
    <span className="verdict" data-good={good}>
      <Icon aria-hidden />
      <span>{children}</span>
    </span>
  );
}

const Text = ({ text }: { readonly text: string }): ReactNode =>
  text.trim() ? (
    <pre tabIndex={text.length > 200 || text.split('\n').length > 8 ? 0 : undefined}>{text.trimEnd()}</pre>
  ) : (
    <em>nothing</em>
  );

function Side({ result, side }: { readonly result: CheckResult; readonly side: 'expected' | 'actual' }): ReactNode {
  const picture = result.pictures?.[side];
  if (!picture) return <Text text={result[side] ?? ''} />;
  // As an image, a drawing can neither run a script nor make a request.
  return (
    <img
      alt={picture.description}
      src={`data:image/svg+xml,${encodeURIComponent(picture.svg.replace(/\p{Surrogate}/gu, '\ufffd'))}`}
    />
  );
}

export function SideBySide({ result }: { readonly result: CheckResult }): ReactNode {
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
            <Side result={result} side="expected" />
          </td>
          <td>
            <Side result={result} side="actual" />
          </td>
        </tr>
      </tbody>
    </table>
  );
}

export const Reason = ({ result }: { readonly result: CheckResult }): ReactNode =>
  result.reason && (
    <p>
      <Prose text={result.reason} />
    </p>
  );
