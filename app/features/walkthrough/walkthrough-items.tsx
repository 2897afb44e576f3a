import type { ReactNode } from 'react';
import { MenuItem, MenuSection } from '../../components/menu';
import { openTemplate } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { reportMissingFile } from '../../stores/load-failure-store';
import { useProject } from '../../stores/project-store';
import { SAMPLE_LANGUAGE, SAMPLE_TITLES, type SampleId } from './sample-titles';

async function openSample(id: SampleId): Promise<void> {
  const { sampleProject } = await import('./samples');
  closeCompare();
  openTemplate(sampleProject(id));
}

/** The walkthroughs' part of the Examples menu. */
export function WalkthroughItems(): ReactNode {
  const language = useProject(({ project }) => project.language);
  if (language !== SAMPLE_LANGUAGE) return null;
  return (
    <MenuSection name="Walkthroughs">
      {Object.entries(SAMPLE_TITLES).map(([id, { title, summary }]) => (
        <MenuItem
          key={id}
          label={title}
          detail={summary}
          onChoose={() => void openSample(id as SampleId).catch(reportMissingFile)}
        />
      ))}
    </MenuSection>
  );
}
