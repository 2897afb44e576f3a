import { useEffect, type ReactNode } from 'react';
import { useFrame } from '../../components/drawing/use-frame';
import { Empty } from '../../components/pane';
import { wantDiagram } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { DiagramDrawing } from './diagram-drawing';
import './object-diagram.css';

/** The variables and objects at the step on show, or at the end of the run. */
export function ObjectDiagram(): ReactNode {
  const availability = useTimeline((state) => state.availability);
  const diagram = useTimeline((state) => state.diagram);
  const [frame, watchFrame] = useFrame();
  useEffect(() => {
    wantDiagram([]);
    return () => wantDiagram(undefined);
  }, []);

  if (availability !== 'ready')
    return <Empty>After a run, its variables and objects are drawn here as boxes and arrows.</Empty>;
  if (!diagram) return <Empty>Replaying the run…</Empty>;
  return (
    <div className="diagram" ref={watchFrame}>
      {frame && <DiagramDrawing diagram={diagram} frame={frame} />}
      {diagram.boxes.length === 0 && <Empty>There are no variables yet. Step forward to see them appear.</Empty>}
    </div>
  );
}
