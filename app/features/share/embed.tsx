import { useState, type ReactNode } from 'react';
import { CopyButton } from '../../components/copy-button';
import { addressOf, frameSnippet } from '../../stores/addresses';
import { EMBEDDABLE, embeddables, type Embeddable } from '../../stores/embedding';

interface EmbedProps {
  readonly fragment: string;
  /** A comparison takes the place of the panes, so it has none to choose. */
  readonly hasPanes: boolean;
}

export function Embed({ fragment, hasPanes }: EmbedProps): ReactNode {
  const [chosen, setChosen] = useState(embeddables);
  const snippet = frameSnippet(addressOf(fragment, chosen));
  const panes: Embeddable[] = chosen.filter((key) => key !== 'timeline');
  const toggle = (key: Embeddable): void =>
    setChosen(embeddables.filter((other) => chosen.includes(other) !== (other === key)));
  return (
    <details className="share-embed">
      <summary>Embed in a course page</summary>
      {hasPanes && (
        <div role="group" aria-label="Panes to show" className="share-panes">
          {embeddables.map((key) => (
            <label key={key} className="share-row">
              <input
                type="checkbox"
                checked={chosen.includes(key)}
                disabled={panes.length === 1 && panes[0] === key}
                onChange={() => toggle(key)}
              />
              {EMBEDDABLE[key]}
            </label>
          ))}
        </div>
      )}
      <div className="share-row">
        <textarea
          className="text-box"
          aria-label="Iframe snippet"
          readOnly
          rows={3}
          value={snippet}
          onFocus={(event) => event.target.select()}
        />
        <CopyButton variant="outline" text={() => snippet} />
      </div>
    </details>
  );
}
