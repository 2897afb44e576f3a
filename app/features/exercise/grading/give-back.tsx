// The marks go back to the course site in its own sheet, and the reasons go back to the students in a zip.
import { Download, Sheet } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import {
  choicesIn,
  commentChoicesIn,
  feedbackZip,
  fillGradebook,
  isWaiting,
  readGradebook,
  titleOfWork,
} from '../../../../coursework';
import type { Check, ExerciseSet, Gradebook, Listing, Rerun, Row } from '../../../../coursework';
import type { Project } from '../../../../interpreter';
import { Button } from '../../../components/button';
import { chooseFiles, download } from '../../../components/files';
import { LocalAddressWarning } from '../../../components/local-address-warning';
import { Prose } from '../../../components/prose';
import { addressOf } from '../../../stores/addresses';
import { checker } from '../../../worker/checker';
import { fileNameFor } from '../link-or-file';
import { changeSettings, useGrading } from './grading-store';
import { chooseSheet, fileUpload } from './uploads';

interface Props {
  readonly set: ExerciseSet;
  readonly rows: readonly Row[];
}

const Listings = ({ listings }: { readonly listings: readonly Listing[] }): ReactNode =>
  listings.map(({ title, names }) => (
    <details key={title} className="grading-listing" open={names.length <= 10}>
      <summary>
        {title} ({names.length})
      </summary>
      <ul>
        {names.map((name, index) => (
          <li key={index}>
            <bdi>{name}</bdi>
          </li>
        ))}
      </ul>
    </details>
  ));

interface ColumnProps {
  readonly label: string;
  readonly none: string;
  readonly headings: readonly string[];
  readonly value: string;
  onChange(heading: string): void;
}

const ColumnSelect = ({ label, none, headings, value, onChange }: ColumnProps): ReactNode => (
  <label className="grading-row">
    {label}
    <select className="text-box" value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="" disabled={none === 'Choose…'}>
        {none}
      </option>
      {headings.map((heading, index) => (
        <option key={index} value={heading}>
          {heading}
        </option>
      ))}
    </select>
  </label>
);

function Filling({
  set,
  rows,
  gradebook,
  name,
}: Props & { readonly gradebook: Gradebook; readonly name: string }): ReactNode {
  const columns = useGrading((state) => state.columns);
  const filled = useMemo(() => fillGradebook(gradebook, set, rows, columns), [gradebook, set, rows, columns]);
  const { headings, site } = gradebook;
  const commentColumns = commentChoicesIn(gradebook);
  const forComments = headings.filter(
    (heading, column) => heading === columns?.comments || commentColumns.includes(column),
  );
  const isFilled = 'bytes' in filled;
  const asksForColumn = 'needsColumn' in filled && !columns?.marks;
  return (
    <>
      <ColumnSelect
        label="Marks go in"
        none="Choose…"
        headings={choicesIn(gradebook).map((column) => headings[column])}
        value={isFilled ? filled.heading : (columns?.marks ?? '')}
        onChange={(marks) => changeSettings({ columns: { ...columns, marks } })}
      />
      {site !== 'canvas' && rows.some(({ edit }) => edit?.comment) && (
        <ColumnSelect
          label="Comments go in"
          none="The reports only"
          headings={forComments}
          value={columns?.comments ?? ''}
          onChange={(comments) => changeSettings({ columns: { ...columns, comments } })}
        />
      )}
      <p aria-live="polite" className={isFilled ? undefined : 'grading-warning'}>
        <Prose text={isFilled ? filled.summary : asksForColumn ? 'Choose the column for the marks.' : filled.problem} />
      </p>
      {isFilled && (
        <>
          <Listings listings={filled.listings} />
          <Button
            variant="primary"
            icon={Download}
            onClick={() => download(name.replace(/(\.\w+)?$/, '-filled$1'), filled.bytes)}
          >
            Save the filled sheet
          </Button>
        </>
      )}
    </>
  );
}

function GradebookPart(props: Props): ReactNode {
  const sheet = useGrading((state) => state.sheet);
  const gradebook = useMemo(() => sheet && readGradebook(sheet.bytes), [sheet]);
  return (
    <section aria-label="Gradebook">
      <h3>Gradebook</h3>
      <p>
        Export the sheet of marks from Moodle, Canvas, Blackboard or Brightspace. You get it back filled in, to import.
      </p>
      <div className="grading-row">
        <Button
          variant="outline"
          icon={Sheet}
          onClick={() => chooseFiles(([file]) => file && chooseSheet(fileUpload(file)))}
        >
          {sheet ? 'Choose another sheet' : 'Choose the sheet'}
        </Button>
        {sheet?.name}
      </div>
      {sheet && gradebook && 'site' in gradebook && <Filling {...props} gradebook={gradebook} name={sheet.name} />}
    </section>
  );
}

async function rerunOf(check: Check, project: Project): Promise<Rerun | undefined> {
  const answer = await checker.ask(async (service) => ({ rerun: await service.rerunOf(check, project) }));
  if (!answer) throw new Error('Check your connection, and try again.');
  return answer.rerun;
}

function FeedbackPart({ set, rows }: Props): ReactNode {
  const [revealsGradingOnly, setReveals] = useState(false);
  const [outcome, setOutcome] = useState<{ readonly summary: string; readonly listings?: readonly Listing[] }>();

  async function save(): Promise<void> {
    setOutcome({ summary: 'Writing the reports…' });
    try {
      const { bytes, ...told } = await feedbackZip(set, rows, { page: addressOf(''), revealsGradingOnly, rerunOf });
      download(fileNameFor(titleOfWork(set), '-feedback.zip'), bytes);
      setOutcome(told);
    } catch (error) {
      setOutcome({ summary: `The reports could not be written. ${(error as Error).message}` });
    }
  }

  return (
    <section aria-label="Feedback">
      <h3>Feedback</h3>
      <p>
        Each student gets a report: every check, why it failed, your comment, and a link to their program at the failing
        step.
      </p>
      <LocalAddressWarning />
      {set.exercises.some(({ checks }) => checks.some(({ gradingOnly }) => gradingOnly)) && (
        <label>
          <input type="checkbox" checked={revealsGradingOnly} onChange={({ target }) => setReveals(target.checked)} />{' '}
          Reveal the checks for grading only
        </label>
      )}
      <Button variant="primary" icon={Download} onClick={() => void save()}>
        Save the feedback zip
      </Button>
      <p aria-live="polite">{outcome?.summary}</p>
      <Listings listings={outcome?.listings ?? []} />
    </section>
  );
}

export function GiveBack(props: Props): ReactNode {
  const isReading = useGrading(({ phase }) => phase === 'reading');
  if (isReading || props.rows.some(isWaiting))
    return <p>The marks can be given back once every submission has been marked.</p>;
  return (
    <div className="give-back">
      <GradebookPart {...props} />
      <FeedbackPart {...props} />
    </div>
  );
}
