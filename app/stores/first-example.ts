// What the editor shows when there is no work to return to, so that there is always something to run.
import { languageNamed, type Project } from '../../interpreter';
import { blankProject } from './project-store';
import { moveCursor, reveal } from './selection-store';

let examples: readonly Project[] = [];

/** The examples belong to a feature, so the page hands them over as it starts. */
export function setExamples(projects: readonly Project[]): void {
  examples = projects;
}

/** The cursor starts at the end of the most deeply nested line, where the tree and the scopes have most to show. */
export function openFirstExample(language: string, open: (project: Project) => void): void {
  const project = examples.find((example) => example.language === language) ?? blankProject(languageNamed(language));
  open(project);
  // An example's first line is its title.
  const [, ...lines] = project.files[0].text.matchAll(/^( *)\S.*/gm);
  const deepest = lines.sort((a, b) => b[1].length - a[1].length).at(0);
  const end = deepest ? deepest.index + deepest[0].length : 0;
  // The editor may be drawn before saved work has been read, or afterwards.
  moveCursor(end);
  reveal({ file: project.main, span: { from: end, to: end } });
}
