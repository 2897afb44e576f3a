import { Columns2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { applyFix, pragmasOf, settingPragmas, type Comparison, type Project } from '../../../interpreter';
import { Button } from '../../components/button';
import { closeCompare, openCompare, unusedColumn, useCompare, useIsComparing } from '../../stores/compare-store';
import { fileNamed, isSource, sameProject, useProject } from '../../stores/project-store';
import { useRun } from '../../stores/run/run-store';

const SAMPLE: Comparison = {
  text: 'print(1 + 2 * 3)\n',
  columns: [
    { language: 'grace', pragmas: [] },
    { language: 'grace', pragmas: ['juxtaposition'] },
  ],
};

/** The latest comparison, with the editor's text at the time. It comes back for as long as that text is unchanged. */
let latest: { readonly comparison: Comparison; readonly editorText: string } | undefined;

function editorText(): string {
  const { project, activeFile } = useProject.getState();
  return isSource(project, activeFile) ? (fileNamed(project, activeFile)?.text ?? '') : '';
}

useCompare.subscribe(({ comparison }) => {
  if (comparison) latest = { comparison, editorText: editorText() };
});

function open(welcome: Project): void {
  const { project } = useProject.getState();
  const text = editorText();
  if (latest?.editorText === text) return openCompare(latest.comparison);
  if (text.trim() === '' || sameProject(project, welcome)) return openCompare(SAMPLE, { run: true });
  const own = { language: project.language, pragmas: pragmasOf(text) };
  const ran = useRun.getState().run?.project;
  openCompare(
    { text: applyFix(text, settingPragmas(text, [])), columns: [own, unusedColumn([own])] },
    { run: ran !== undefined && sameProject(ran, project) },
  );
}

/** The `welcome` program makes a dull comparison, so a sample is shown in its place. */
export function CompareButton({ welcome }: { readonly welcome: Project }): ReactNode {
  const isOpen = useIsComparing();
  return (
    <Button
      icon={Columns2}
      title="See one text under different rules"
      aria-pressed={isOpen}
      onClick={isOpen ? closeCompare : () => open(welcome)}
    >
      <span className="wide-label">Compare</span>
    </Button>
  );
}
