import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { decodeAnyLink } from '../../../coursework';
import { Button } from '../../components/button';
import { CopyButton } from '../../components/copy-button';
import { download } from '../../components/files';
import { addressOf, SAFE_LINK_LENGTH } from '../../stores/addresses';

/** A name that every file system takes. */
export const fileNameFor = (words: string, extension: string): string =>
  (words.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['exercise']).join('-').slice(0, 80) + extension;

interface LinkOrFileProps {
  readonly fragment: string;
  readonly fileName: string;
  readonly text: string;
}

/** Offers an exercise set or a hand-in both as a link and as a file. */
export function LinkOrFile({ fragment, fileName, text }: LinkOrFileProps): ReactNode {
  const link = addressOf(fragment);
  const opens = useMemo(() => decodeAnyLink(fragment).kind !== 'damaged', [fragment]);
  return (
    <>
      {opens && (
        <div className="exercise-row exercise-link">
          <input
            className="text-box"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton variant="primary" text={() => link} />
        </div>
      )}
      {link.length > SAFE_LINK_LENGTH && (
        <p className="exercise-warning">
          {opens
            ? `The link is ${link.length.toLocaleString('en')} characters long, and some chat and mail programs would cut it short.`
            : 'This is too large for a link.'}{' '}
          The file is safer.
        </p>
      )}
      <Button variant="outline" icon={Download} onClick={() => download(fileName, text)}>
        Download as a file
      </Button>
    </>
  );
}
