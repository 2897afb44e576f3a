import { Columns2, Play, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comparison, Project } from '../../../interpreter';
import { Button, IconButton } from '../../components/button';
import { Listing } from '../../components/listing';
import { Markdown } from '../../components/markdown';
import { Pane } from '../../components/pane';
import { openTemplate } from '../../stores/autosave';
import { closeCompare, openCompare, titleOfColumn } from '../../stores/compare-store';
import { closeSidePane } from '../../stores/layout-store';
import { runProgram } from '../../stores/run/run-store';
import { lessons } from './lesson';
import './lesson-pane.css';

function Program({ project }: { readonly project: Project }): ReactNode {
  function tryIt(): void {
    closeCompare();
    openTemplate(project);
    runProgram();
  }
  return (
    <figure className="lesson-figure">
      {project.files.map(({ name, text }) => (
        <div key={name}>
          {project.files.length > 1 && <p className="lesson-file">{name}</p>}
          <Listing language={project.language} text={text} />
        </div>
      ))}
      <Button variant="outline" small icon={Play} onClick={tryIt}>
        Try it
      </Button>
    </figure>
  );
}

function Sides({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { text, columns } = comparison;
  const shown = columns.some((column) => column.text) ? columns : columns.slice(0, 1);
  return (
    <figure className="lesson-figure">
      {shown.map((column, index) => (
        <div key={index}>
          {shown.length > 1 && <p className="lesson-file">{titleOfColumn(column)}</p>}
          <Listing language={column.language} text={column.text ?? text} />
        </div>
      ))}
      <Button variant="outline" small icon={Columns2} onClick={() => openCompare(comparison, { run: true })}>
        Try it side by side
      </Button>
    </figure>
  );
}

export function LessonPane({ path }: { readonly path: string }): ReactNode {
  const lesson = lessons[path];
  return (
    <Pane name="Lesson" tools={<IconButton small icon={X} label="Close the lesson" onClick={closeSidePane} />}>
      <div key={lesson.title} className="lesson" tabIndex={0}>
        <h3 className="lesson-title">{lesson.title}</h3>
        {lesson.parts.map((part, index) => {
          if (part.kind === 'text') return <Markdown key={index} text={part.text} />;
          if (part.kind === 'program') return <Program key={index} project={part.project} />;
          return <Sides key={index} comparison={part.comparison} />;
        })}
      </div>
    </Pane>
  );
}
