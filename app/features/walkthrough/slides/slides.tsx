// A walkthrough as one HTML file. React writes every text as text, and the file's policy forbids scripts and requests.
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import {
  runOf,
  showKey,
  type Located,
  type Note,
  type NotedRun,
  type Problem,
  type Scene,
  type Walkthrough,
} from '../../../../coursework';
import { languageNamed, LineMap, type Editing, type Place, type Project } from '../../../../interpreter';
import { Code } from '../../../components/code';
import { coloured } from '../../../components/listing';
import { Markdown } from '../../../components/markdown';
import { Prose } from '../../../components/prose';
import { nodeAround, valuesByNode } from '../../../components/tree/tree-shape';
import { readArrangement, type Arrangement, type PaneName } from '../../../stores/arrangement-store';
import { fileNamed } from '../../../stores/project-store';
import { locate, partsOf, programOf, replay } from '../walkthrough-store';
import { Calls, Drawing, Panel, ParserState, Picture, Scopes, Tree, Turns, type DiagramPainter } from './figures';
import style from './slides.css?raw';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

const MAX_CODE_LINES = 19;
const MAX_OUTPUT_LINES = 8;

interface Slide {
  readonly place?: Place;
  readonly caption: ReactNode;
  readonly captionLength: number;
  readonly sentence: string;
  readonly figures: ReactNode;
  /** Absent on a slide that is about no run. */
  readonly output?: string;
}

function MarkedCode({
  project,
  place,
  editing,
}: {
  readonly project: Project;
  readonly place?: Place;
  readonly editing?: Editing;
}): ReactNode {
  const { file, span } = place ?? { file: project.main, span: { from: 0, to: 0 } };
  const text = fileNamed(project, file)?.text.trimEnd() ?? '';
  const tokens = editing?.highlight(text) ?? [];
  const lines = [...text.matchAll(/^.*$/gm)];
  const marked = new LineMap(text).position(Math.min(span.from, text.length)).line - 1;
  const first = Math.max(0, Math.min(marked - Math.floor(MAX_CODE_LINES / 2), lines.length - MAX_CODE_LINES));
  const shown = lines.slice(first, first + MAX_CODE_LINES);
  const rows = shown.reduce((sum, [line]) => sum + Math.max(1, Math.ceil(line.length / 46)), 0);
  return (
    <Panel name={file} rows={rows}>
      {shown.map(({ index: from, 0: line }, index) => {
        const to = from + line.length;
        const [start, end] = [span.from, span.to].map((offset) => Math.max(from, Math.min(offset, to)));
        return (
          <pre key={from} className="line" data-number={first + index + 1}>
            {coloured(text, tokens, { from, to: start })}
            {start < end && <mark>{coloured(text, tokens, { from: start, to: end })}</mark>}
            {coloured(text, tokens, { from: end, to })}
          </pre>
        );
      })}
    </Panel>
  );
}

function Output({ text }: { readonly text: string }): ReactNode {
  const lines = text.trimEnd().split('\n');
  const shown = lines.length > MAX_OUTPUT_LINES ? ['…', ...lines.slice(1 - MAX_OUTPUT_LINES)] : lines;
  return (
    <div className="output" style={{ flexBasis: `${3.6 + Math.min(shown.length * 2.2, 10)}vw` }}>
      <Panel name="Output" rows={shown.reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / 50)), 0)}>
        {text === '' ? (
          <p className="label">Nothing has been printed yet.</p>
        ) : (
          <pre>
            <Code text={shown.join('\n')} />
          </pre>
        )}
      </Panel>
    </div>
  );
}

function figuresOf(scene: Scene, arrangement: Arrangement | undefined, drawDiagram: DiagramPainter): ReactNode {
  const { moment, calls, table, nodes, drawing } = scene;
  const { away = [], pinned = [], maximised, views = {} } = arrangement ?? {};
  const isOnShow = (name: PaneName): boolean => (maximised ? maximised === name : !away.includes(name));
  // As on the page, a picture of the state takes the tree's room unless the author has kept the tree.
  const hasRoomForTree =
    (!views['Scope chain'] && !drawing) || pinned.includes('Parse tree') || maximised === 'Parse tree';
  const showsTree = nodes && isOnShow('Parse tree') && hasRoomForTree;
  function state(): ReactNode {
    if (moment.diagram?.length) return <Picture name="Object diagram" picture={drawDiagram(moment.diagram)} />;
    if (calls) return <Calls pages={calls} moment={moment} />;
    return table ? <Turns table={table} step={moment.step} /> : <Scopes moment={moment} />;
  }
  return (
    <>
      {showsTree && (
        <Tree
          nodes={nodes}
          marked={moment.place && nodeAround(nodes, moment.place.span)}
          values={valuesByNode(nodes, moment.values)}
        />
      )}
      {(isOnShow('Scope chain') || !showsTree) && state()}
      {drawing && <Drawing name="Canvas" {...drawing} />}
    </>
  );
}

/** A question has two slides: one that asks, and one that answers. */
async function slidesOfNote(
  project: Project,
  note: Note,
  located: Located,
  drawDiagram: DiagramPainter,
): Promise<(Slide | Problem)[]> {
  const common = {
    place: located.anchor,
    caption: <Markdown text={note.caption} />,
    captionLength: lengthOf(note.caption),
  };
  if (located.kind === 'node') {
    const { nodes, index } = located;
    return [{ ...common, sentence: nodes[index].rule, figures: <Tree nodes={nodes} marked={index} /> }];
  }
  if (located.kind === 'move') {
    const { parse, index } = located;
    return [{ ...common, sentence: parse.steps[index].sentence, figures: <ParserState parse={parse} at={index} /> }];
  }

  const arrangement = readArrangement(note.arrangement);
  const view = arrangement?.views['Scope chain'];
  const slideAt = async (step: number, changes: Partial<Slide> = {}): Promise<Slide | Problem> => {
    const frame = step === located.step && note.pin.kind === 'step' ? note.pin.frame : 0;
    const diagram = view === 'diagram' ? { unfolded: [] } : undefined;
    const options = { frame, diagram, calls: view === 'calls', table: view === 'table' };
    const scene = await replay<Scene>(async (service) =>
      service.sceneAt(programOf(project), runOf(note) as NotedRun, step, options),
    );
    if ('problem' in scene) return scene;
    const { place, sentence } = scene.moment;
    return {
      ...common,
      place,
      sentence,
      output: scene.output,
      figures: figuresOf(scene, arrangement, drawDiagram),
      ...changes,
    };
  };
  const { question } = located;
  if (!question) return [await slideAt(located.step)];
  const { before, after } = partsOf(note);
  const prompt = <Prose text={question.prompt} />;
  const key = showKey(question.key);
  const asking = (
    <>
      <Markdown text={before} />
      <p className="question">{prompt}</p>
    </>
  );
  const answering = (
    <>
      <p className="question">
        {prompt}{' '}
        <code className="answer">
          <Code text={key} />
        </code>
      </p>
      <Markdown text={after} />
    </>
  );
  return [
    await slideAt(question.askedAt, {
      caption: asking,
      captionLength: lengthOf(`${before}\n${question.prompt}`),
      place: question.place,
    }),
    await slideAt(question.answeredAt, { caption: answering, captionLength: lengthOf(`${key}\n${after}`) }),
  ];
}

/** About how many lines a caption takes at its full size. */
const lengthOf = (caption: string): number =>
  caption.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / 90), 0);

// A longer caption is set smaller, to leave room for the code.
const FULL_SIZE_LINES = 4;

export async function slidesOf(
  project: Project,
  { title, notes }: Walkthrough,
  drawDiagram: DiagramPainter,
): Promise<{ readonly html: string } | Problem> {
  const editing = (await languageNamed(project.language)?.loadEditing())?.editing;
  const slides: (Slide & { readonly number: number })[] = [];
  for (const [index, note] of notes.entries()) {
    const located = await locate(project, note);
    for (const slide of 'problem' in located ? [located] : await slidesOfNote(project, note, located, drawDiagram)) {
      if ('problem' in slide) return { problem: `The moment of note ${index + 1} is gone. ${slide.problem}` };
      slides.push({ ...slide, number: index + 1 });
    }
  }
  const name = title || 'Walkthrough';
  const body = slides.map(({ number, place, caption, captionLength, sentence, figures, output }, index) => (
    <section key={index} aria-label={`Slide ${index + 1}`}>
      <header>
        <h2>{name}</h2>
        <span>
          Note {number} of {notes.length}
        </span>
      </header>
      <div
        className="caption"
        style={{ fontSize: `${(2 * Math.min(1, (FULL_SIZE_LINES / captionLength) ** 0.6)).toFixed(2)}vw` }}
      >
        {caption}
      </div>
      <div className="panels">
        <div>
          <MarkedCode project={project} place={place} editing={editing} />
          {output !== undefined && <Output text={output} />}
        </div>
        <div>{figures}</div>
      </div>
      <footer>
        <Prose text={sentence} />
      </footer>
    </section>
  ));
  const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta name="viewport" content="width=device-width">`;
  const heading = renderToStaticMarkup(<title>{name}</title>);
  return {
    html: `<!doctype html>\n<html lang="en"><head>${head}${heading}<style>\n${style}</style></head>\n<body><main>${renderToStaticMarkup(body)}</main></body></html>\n`,
  };
}
