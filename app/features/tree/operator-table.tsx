import type { ReactNode } from 'react';
import type { Handler, OperatorRow } from '../../../interpreter';
import { useAnalysis } from '../../stores/analysis-store';
import { reveal } from '../../stores/selection-store';
import './operator-table.css';

const scrollTo = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest' });

function HandlerCell({ file, of }: { readonly file: string; readonly of: Handler | undefined }): ReactNode {
  if (!of) return <td />;
  const { handler, power, grouping, added } = of;
  return (
    <td>
      {power !== undefined && <b>{power} </b>}
      {handler}
      {grouping === 'right' && <small> groups from the right</small>}{' '}
      {added && (
        <button type="button" onClick={() => reveal({ file, span: added }, { focus: true })}>
          added by this program
        </button>
      )}
    </td>
  );
}

/** The table that drives the parser. The row of the operator at the cursor is marked. */
export function OperatorTable({ rows }: { readonly rows: readonly OperatorRow[] }): ReactNode {
  const file = useAnalysis(({ latest }) => latest?.file ?? '');
  const label = useAnalysis(({ latest }) => latest?.tree?.nodes[latest.tree.selected]?.label ?? '');
  return (
    <div className="operator-table" tabIndex={0} role="group" aria-label="The parser's table">
      <table>
        <caption>
          What the parser does with each token. Of two operators, the one with the higher binding power gets the operand
          between them.
        </caption>
        <thead>
          <tr>
            <th scope="col">Token</th>
            <th scope="col">At the start</th>
            <th scope="col">In the middle</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ tokens, start, middle }) => (
            <tr key={tokens[0]} {...(tokens.includes(label) && { 'aria-current': true, ref: scrollTo })}>
              <th scope="row">
                <code>{tokens.join(' ')}</code>
              </th>
              <HandlerCell file={file} of={start} />
              <HandlerCell file={file} of={middle} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
