import { Download, ExternalLink, Link2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { decodeAnyLink, encodeWalkthrough } from '../../../coursework';
import { encodeComparison, encodeLink, projectOfColumn } from '../../../interpreter';
import { Button, IconButton } from '../../components/button';
import { CopyButton } from '../../components/copy-button';
import { downloadFile } from '../../components/files';
import { LocalAddressWarning } from '../../components/local-address-warning';
import { Popover } from '../../components/popover';
import { addressOf, plainFragment, SAFE_LINK_LENGTH } from '../../stores/addresses';
import { isRearranged, storedArrangement, useArrangement } from '../../stores/arrangement-store';
import { useCompare } from '../../stores/compare-store';
import { useProject } from '../../stores/project-store';
import { useStepping } from '../../stores/stepping-store';
import { Embed } from './embed';
import './share.css';

interface ShareProps {
  /** Downloads the open project as a zip. */
  onExportZip(): void;
}

function LinkPanel({ onExportZip }: ShareProps): ReactNode {
  const project = useProject((state) => state.project);
  const comparison = useCompare((state) => state.comparison);
  const hasNotes = !comparison && project.walkthrough !== undefined;
  const [wantsNotes, setWantsNotes] = useState(true);
  const withNotes = hasNotes && wantsNotes;
  // A comparison has no steps or panes, and a walkthrough's notes choose their own.
  const isBare = !comparison && !withNotes;
  const step = useStepping(({ moment }) => (isBare ? moment?.step : undefined));
  const [plain, setPlain] = useState(false);
  const canBePlain = isBare && project.files.length === 1 && step === undefined;
  const arrangement = useArrangement();
  const hasMovedDividers = Object.values(arrangement.sizes).some((size) => size !== undefined);
  const canBeArranged = isBare && !(plain && canBePlain) && (isRearranged(arrangement) || hasMovedDividers);
  // Dividers alone suit the sender's screen, and so are sent only on request.
  const [arranged, setArranged] = useState(isRearranged(arrangement));
  const sent = canBeArranged && arranged ? arrangement : undefined;
  const packed = useMemo(() => {
    if (comparison) return encodeComparison(comparison);
    if (withNotes) return encodeWalkthrough(project);
    const position = step === undefined ? {} : { step, countsExceptions: true };
    return encodeLink({ project, ...position, arrangement: sent && storedArrangement(sent) });
  }, [project, comparison, withNotes, step, sent]);
  const opens = useMemo(() => decodeAnyLink(packed).kind !== 'damaged', [packed]);
  const link = addressOf(plain && canBePlain ? plainFragment(project) : packed);

  function save(): void {
    const { files } = comparison ? projectOfColumn(comparison.text, comparison.columns[0]) : project;
    if (files.length === 1 && !withNotes) downloadFile(files[0]);
    else onExportZip();
  }
  const saveFile = (
    <Button variant="outline" icon={Download} onClick={save}>
      Download as a file
    </Button>
  );

  if (!opens) {
    return (
      <div className="share">
        <p className="share-warning">This project is too large for a link.</p>
        {saveFile}
      </div>
    );
  }
  const contents = project.files.length > 1 ? 'every file of the project' : 'the whole program';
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
      <LocalAddressWarning />
      {hasNotes && (
        <label className="share-row">
          <input type="checkbox" checked={wantsNotes} onChange={({ target }) => setWantsNotes(target.checked)} />
          With the notes of its walkthrough
        </label>
      )}
      {canBePlain && (
        <label className="share-row">
          <input type="checkbox" checked={plain} onChange={({ target }) => setPlain(target.checked)} />
          Not compressed, so that it can be edited by hand
        </label>
      )}
      {canBeArranged && (
        <label className="share-row">
          <input type="checkbox" checked={arranged} onChange={({ target }) => setArranged(target.checked)} />
          With the panes arranged as they are now
        </label>
      )}
      {link.length > SAFE_LINK_LENGTH && (
        <>
          <p className="share-warning" role="alert">
            It is {link.length.toLocaleString('en')} characters long, and some chat and mail programs cut links at{' '}
            {SAFE_LINK_LENGTH.toLocaleString('en')}. A file is safer: it opens when dropped on the playground.
          </p>
          {saveFile}
        </>
      )}
      <Embed fragment={packed} hasPanes={!comparison} />
    </div>
  );
}

export function Share({ onExportZip }: ShareProps): ReactNode {
  return (
    <Popover label="Share" trigger={{ icon: Link2, children: 'Share' }}>
      <LinkPanel onExportZip={onExportZip} />
    </Popover>
  );
}

/** A frame's storage is kept apart from the site's own, so the text travels in a link. */
function openInFull(): void {
  const { comparison } = useCompare.getState();
  const { project } = useProject.getState();
  const ofProject = project.walkthrough === undefined ? encodeLink({ project }) : encodeWalkthrough(project);
  const fragment = comparison ? encodeComparison(comparison) : ofProject;
  window.open(addressOf(fragment), '_blank', 'noopener');
}

export const OpenInFull = (): ReactNode => (
  <IconButton icon={ExternalLink} label="Open in the full playground" onClick={openInFull} />
);
