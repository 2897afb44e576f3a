// What an author can point at in a run, and what a reader is shown of it. These run a program, so call them in a worker.
import type { TreeNodeView } from '../../interpreter/analysis/views';
import { describeDrawing } from '../../interpreter/drawing/description';
import { drawingsOf, type Picture } from '../../interpreter/drawing/picture';
import { svgOf } from '../../interpreter/drawing/svg';
import { listerOf, readerOf, type Project } from '../../interpreter/project/project';
import { analyse, type Program } from '../../interpreter/session/compile';
import { Timeline } from '../../interpreter/session/timeline';
import type { CallPage, Moment, MomentOptions, TraceTable } from '../../interpreter/session/views';
import { CALLS_PER_PAGE, TURNS_PER_PAGE } from '../../interpreter/source/limits';
import { machine } from '../../interpreter/engine/machine';
import { mediaAddress } from '../../interpreter/source/media';
import { lineOf } from '../checks/result';
import { compiled } from '../checks/sandbox';
import { predictionsAt, type FoundStep } from './predictions';
import { markOfStep, WatchedRun, type DescribedMark, type Recording, type StepMark } from './replay';

export interface Problem {
  /** Text between backticks is code. */
  readonly problem: string;
}

/** One moment, with all that a slide shows of it. */
export interface Scene {
  readonly moment: Moment;
  /** The end of what has been printed. */
  readonly output: string;
  /** The tree of the statement that the run has reached. */
  readonly nodes?: readonly TreeNodeView[];
  readonly drawing?: { readonly svg: string; readonly description: string };
  readonly calls?: readonly CallPage[];
  readonly table?: TraceTable;
}

const MAX_SCENE_OUTPUT = 2000;
const MAX_SCENE_CALLS = 12;
const MAX_SCENE_LEVELS = 5;

async function withProgram<Result>(project: Project, use: (program: Program) => Result): Promise<Result | Problem> {
  const result = await compiled(project);
  if ('program' in result) return use(result.program);
  return { problem: `The program has a mistake on ${lineOf(project, result.mistake)}. ${result.mistake.message}` };
}

export const markStep = (project: Project, recording: Recording, step: number): Promise<DescribedMark | Problem> =>
  withProgram(
    project,
    (program) =>
      markOfStep(() => new WatchedRun(program, project, recording), step) ?? {
        problem: `The run has no step ${step}.`,
      },
  );

export const findStep = (
  project: Project,
  recording: Recording,
  mark: StepMark,
  only?: string,
): Promise<FoundStep | Problem> =>
  withProgram(project, (program) => {
    const often = mark.occurrence > 1 ? ` as often as ${mark.occurrence} times` : '';
    const problem = `The run does not reach the code on ${lineOf(project, mark)}${often}.`;
    return predictionsAt(new WatchedRun(program, project, recording), mark, only) ?? { problem };
  });

export const countSteps = (project: Project, recording: Recording): Promise<number | Problem> =>
  withProgram(project, (program) => {
    new WatchedRun(program, project, recording).until({ step: () => false });
    return machine.steps;
  });

interface SceneOptions extends MomentOptions {
  readonly calls?: boolean;
  readonly table?: boolean;
}

function sceneOf(program: Program, project: Project, recording: Recording, step: number, options: SceneOptions): Scene {
  const run = new WatchedRun(program, project, recording);
  if (step > 0) run.until({ step: () => machine.steps === step });
  // The run's journal now reaches the step, even if the program has been edited since its recording.
  const timeline = new Timeline(program, run.journal, readerOf(project), listerOf(project));
  const moment = timeline.momentAt(step, options);
  const scene = { moment, output: run.output.slice(-MAX_SCENE_OUTPUT) };
  if (options.calls) {
    const parents = new Set([0, ...(moment.calls ?? []).map(({ id }) => id)]);
    const pagesUnder = (ids: Iterable<number>): CallPage[] =>
      timeline.calls({ pages: [...ids].map((parent) => ({ parent, page: pageUnder(parent, moment) })), step });
    let calls = pagesUnder(parents);
    // Each further replay opens one more level of the calls that have ended.
    for (let level = 0; level < MAX_SCENE_LEVELS; level++) {
      const unlisted = calls
        .flatMap((page) => page.calls)
        .filter((call) => call.inside > 0 && call.firstStep <= step && !parents.has(call.id));
      if (unlisted.length === 0 || parents.size + unlisted.length > MAX_SCENE_CALLS) break;
      for (const { id } of unlisted) parents.add(id);
      calls = pagesUnder(parents);
    }
    return { ...scene, calls };
  }
  if (!options.table) return scene;
  timeline.measure();
  const loop = moment.loops?.at(0) ?? timeline.loops.at(0);
  return {
    ...scene,
    table: loop && timeline.traceTable(loop.id, Math.floor(Math.max(0, loop.turns - 1) / TURNS_PER_PAGE)),
  };
}

function drawingOf(picture: Picture, project: Project): Scene['drawing'] {
  const drawings = drawingsOf(picture);
  if (drawings.length === 0) return undefined;
  const svg = svgOf(drawings, (file) => mediaAddress(file, readerOf(project)(file)));
  return { svg, description: drawings.map((drawing) => describeDrawing(drawing)).join(' ') };
}

/** The page of a call's own calls that holds the one under way. */
function pageUnder(parent: number, { calls = [] }: Moment): number {
  const child = calls.find((_, index) => calls[index - 1]?.id === parent);
  return Math.floor((child?.index ?? 0) / CALLS_PER_PAGE);
}

export async function sceneAt(
  project: Project,
  recording: Recording,
  step: number,
  options: SceneOptions = {},
): Promise<Scene | Problem> {
  const scene = await withProgram(project, (program) => sceneOf(program, project, recording, step, options));
  if ('problem' in scene) return scene;
  const { place, picture } = scene.moment;
  const nodes = place && (await analyse(project, place.file)).treeAt(place.span.from)?.nodes;
  return { ...scene, nodes, drawing: picture && drawingOf(picture, project) };
}
