import { describeDrawing, describeFigure } from '../../interpreter/drawing/description';
import { boxOf, type Box } from '../../interpreter/drawing/geometry';
import { compareFigures } from '../../interpreter/drawing/equivalence';
import { readDrawing, writeDrawing } from '../../interpreter/drawing/listing';
import { drawingsOf, type Drawing, type Picture } from '../../interpreter/drawing/picture';
import { svgOf } from '../../interpreter/drawing/svg';
import type { CheckOf } from '../exercise/check';
import { readerOf, type Project } from '../../interpreter/project/project';
import { mediaAddress } from '../../interpreter/source/media';
import { counted } from '../../interpreter/source/phrases';
import { failed, faulty, passed, rejected, type CheckResult } from './result';
import { compiled, rerunWith, runSandboxed } from './sandbox';

/** A model's figures travel in the students' link, and a class's results are all held at once. */
const MAX_FIGURES = 5_000;

function difference(figures: Picture, verb: string): string[] {
  if (figures.length === 0) return [];
  const others = figures.length > 1 ? `, and ${counted(figures.length - 1, 'other figure')}` : '';
  return [`The drawing ${verb} ${describeFigure(figures[0])}${others}.`];
}

const MARGIN = 12;

/** The part of the canvas that holds all the figures. A thumbnail of the whole would leave most drawings too small to read. */
function viewOf(drawings: readonly Drawing[]): Box | undefined {
  const boxes = drawings.flatMap(({ figures }) => figures.map(boxOf));
  if (boxes.length === 0) return undefined;
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...drawings.map(({ canvas }) => canvas[side])),
  );
  const edges = (edge: keyof Box): number[] => boxes.map((box) => box[edge]);
  const [left, top] = (['left', 'top'] as const).map((edge) => Math.max(0, Math.min(...edges(edge)) - MARGIN));
  const right = Math.min(width, Math.max(...edges('right')) + MARGIN);
  const bottom = Math.min(height, Math.max(...edges('bottom')) + MARGIN);
  return left < right && top < bottom ? { left, top, right, bottom } : undefined;
}

export async function checkDrawing({ input, expected }: CheckOf<'drawing'>, project: Project): Promise<CheckResult> {
  const compilation = await compiled(project);
  if ('mistake' in compilation) return rejected(project, compilation.mistake);
  const rerun = rerunWith(project, input);
  const { picture = [], failure } = runSandboxed(compilation.program, rerun, project);
  if (failure) return failed(failure.reason, { rerun, ...failure });
  const [drawn] = drawingsOf(picture);
  if (!drawn) return failed('The program showed no canvas.', { rerun });

  const kept = { ...drawn, figures: drawn.figures.slice(0, MAX_FIGURES) };
  const details = { expected, actual: writeDrawing(kept), rerun };
  const model = readDrawing(expected);
  if (typeof model === 'number')
    return { ...details, ...faulty(`Line ${model} of its drawing cannot be read. Fill it in from the solution.`) };

  // The model was rounded to be written down, and that is well within what the comparison allows.
  const { missing, extra } = compareFigures(model.figures, drawn.figures);
  if (missing.length + extra.length === 0) return passed(details);
  const view = viewOf([{ ...model, figures: model.figures.slice(0, MAX_FIGURES) }, kept]);
  const shown = (drawing: Drawing): { svg: string; description: string } => ({
    svg: svgOf([drawing], (file) => mediaAddress(file, readerOf(project)(file)), view),
    description: describeDrawing(drawing),
  });
  const reason = [...difference(missing, 'lacks'), ...difference(extra, 'should not have')].join(' ');
  return failed(reason, { ...details, pictures: { expected: shown(model), actual: shown(kept) } });
}
