import type { DiagramBox } from '../../../interpreter';
import type { StepDiagram } from '../../stores/timeline/timeline-store';

/** A run reports writes to variables and fields only. What a step did to a collection shows beside the step before. */
export function withChangedElements({ step, boxes }: StepDiagram, before?: StepDiagram): readonly DiagramBox[] {
  if (before?.step !== step - 1) return boxes;
  return boxes.map((box) => {
    const old = (box.kind === 'list' || box.kind === 'table') && before.boxes.find(({ id }) => id === box.id);
    if (!old) return box;
    const rows = box.rows.map((row, at) => ({
      ...row,
      changed: !old.rows.some(
        ({ label, text, target }, index) =>
          label === row.label &&
          text === row.text &&
          target === row.target &&
          (box.kind === 'table' || !label || index === at),
      ),
    }));
    return { ...box, rows };
  });
}
