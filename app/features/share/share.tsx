import { Link2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { decodeLink, encodeComparison, encodeLink, type Project } from '../../../interpreter';
import { CopyButton } from '../../components/copy-button';
import { Popover } from '../../components/popover';
import { useProject } from '../../stores/project-store';
import { useStepping } from '../../stores/stepping-store';
import { useCompare } from '../compare/compare-store';
import './share.css';

/** Chat and mail programs cut longer addresses short. */
const SAFE_LINK_LENGTH = 2000;

/** The form that anyone can write by hand. Brackets are escaped too, because Markdown ends a link at one. */
function plainFragment({ files, language }: Project): string {
  // Half of a surrogate pair cannot be encoded.
  const whole = files[0].text.replace(/\p{Surrogate}/gu, '\ufffd');
  const text = encodeURIComponent(whole).replaceAll('(', '%28').replaceAll(')', '%29');
  return `code=${text}&lang=${language}`;
}

function LinkPanel(): ReactNode {
  const project = useProject((state) => state.project);
  const comparison = useCompare((state) => state.comparison);
  const step = useStepping(({ moment }) => (comparison ? undefined : moment?.step));
  const [plain, setPlain] = useState(false);
  const canBePlain = !comparison && project.files.length === 1 && step === undefined;
  const { link, opens } = useMemo(() => {
    const address = new URL(location.href);
    if (comparison) address.hash = encodeComparison(comparison);
    else address.hash = plain && canBePlain ? plainFragment(project) : encodeLink({ project, step });
    return { link: address.href, opens: decodeLink(address.hash).kind !== 'damaged' };
  }, [project, comparison, step, plain, canBePlain]);

  if (!opens) return <p className="share">This project is too large for a link. Download its files instead.</p>;
  const contents = project.files.length > 1 ? `all ${project.files.length} files` : 'the whole program';
  return (
    <div className="share">
      <div className="share-row">
        <input
          className="text-box"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <CopyButton variant="primary" text={() => link} />
      </div>
      <p>
        The link itself holds {comparison ? 'this comparison' : contents}, so nothing is uploaded.
        {step !== undefined && ` Once it is run, it opens at step ${step.toLocaleString('en')}.`}
      </p>
      {canBePlain && (
        <label className="share-row">
          <input type="checkbox" checked={plain} onChange={({ target }) => setPlain(target.checked)} />
          Not compressed, so that it can be edited by hand
        </label>
      )}
      {link.length > SAFE_LINK_LENGTH && (
        <p className="share-warning">
          It is {link.length.toLocaleString('en')} characters long, and some chat and mail programs cut links at{' '}
          {SAFE_LINK_LENGTH.toLocaleString('en')}. Downloading the files is safer.
        </p>
      )}
    </div>
  );
}

export function Share(): ReactNode {
  return (
    <Popover role="dialog" label="Share" trigger={{ icon: Link2, children: 'Share' }}>
      <LinkPanel />
    </Popover>
  );
}
