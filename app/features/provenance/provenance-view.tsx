import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Project, Provenance } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { linesOf } from '../../components/place-link';
import { Prose } from '../../components/prose';
import { useRun } from '../../stores/run/run-store';
import { pointingAt } from '../../stores/selection-store';
import { goToStep } from '../../stores/timeline/moves';
import { closeProvenance, WHERE_FROM } from '../../stores/timeline/provenance';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import './provenance.css';

interface HopsProps {
  readonly provenance: Provenance;
  readonly name: string | undefined;
  readonly project: Project;
}

function Hops({ provenance: { subject, value, hops }, name, project }: HopsProps): ReactNode {
  const now = useTimeline((state) => state.step);
  // Two hops can share a step, so the step alone does not say which was chosen.
  const [chosen, setChosen] = useState<number>();
  const title = subject ?? (name && `\`${name}\``);
  return (
    <>
      <p>
        <Prose text={title ? `${title} is \`${value}\`.` : `\`${value}\``} />
      </p>
      {hops.length === 0 && <p className="provenance-aside">A replay could not follow it back.</p>}
      <ol>
        {hops.map(({ sentence, step, place }, index) => (
          <li key={index} {...pointingAt(place)}>
            <button
              type="button"
              aria-current={index === chosen && step === now && 'step'}
              onClick={() => {
                setChosen(index);
                goToStep(step);
              }}
            >
              <span>
                <Prose text={sentence} />
              </span>{' '}
              <span className="provenance-aside">
                {project.files.length > 1 && `${place.file}, `}
                line {linesOf(project, place.file).position(place.span.from).line}, step {numeral(step)}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

/** The hops of the value that was asked about, latest first, each leading to its step. */
export function ProvenanceView(): ReactNode {
  const question = useTimeline((state) => (state.availability === 'ready' ? state.provenance : undefined));
  const project = useRun(({ run }) => run?.project);
  if (!question || !project) return null;
  const { name, values } = question;
  return (
    <div
      className="provenance"
      role="group"
      aria-label={WHERE_FROM}
      onKeyDown={({ key }) => key === 'Escape' && closeProvenance()}
    >
      <div className="provenance-heading">
        <h3>{WHERE_FROM}</h3>
        <IconButton key={name} small autoFocus icon={X} label="Close the answer" onClick={closeProvenance} />
      </div>
      <div className="provenance-body" aria-live="polite">
        {values?.map((each, index) => (
          <Hops key={index} provenance={each} name={name} project={project} />
        ))}
        {!values && <p className="provenance-aside">Replaying…</p>}
        {values?.length === 0 && (
          <p className="provenance-aside">There is no value here that a replay can follow back.</p>
        )}
      </div>
    </div>
  );
}
