import {
  compile,
  listerOf,
  readerOf,
  Timeline,
  type CallPage,
  type CallsRequest,
  type Extent,
  type History,
  type Journal,
  type LoopView,
  type Moment,
  type MomentOptions,
  type PointedValue,
  type Place,
  type Project,
  type Provenance,
  type ProvenanceQuery,
  type StepQuery,
  type TraceTable,
  type ValueQuery,
  type VariableId,
  type Whereabouts,
} from '../../interpreter';

let current: Timeline | undefined;

function opened(): Timeline {
  if (!current) throw new Error('No run has been opened for stepping.');
  return current;
}

/** The worker's side of the timeline. Every question is about the run that was last opened. */
export const timelineService = {
  async open(project: Project, journal: Journal): Promise<Extent> {
    const { program } = await compile(project);
    current = program && new Timeline(program, journal, readerOf(project), listerOf(project));
    return opened().measure();
  },
  momentAt: (step: number, options: MomentOptions): Moment => opened().momentAt(step, options),
  find: (from: number, query: StepQuery): number | undefined => opened().find(from, query),
  calls: (request: CallsRequest): CallPage[] => opened().calls(request),
  loops: (): readonly LoopView[] => opened().loops,
  traceTable: (loop: number, page: number): TraceTable | undefined => opened().traceTable(loop, page),
  whereabouts: (): Whereabouts | undefined => opened().whereabouts(),
  valueAt: (query: ValueQuery): PointedValue => opened().valueAt(query),
  provenance: (query: ProvenanceQuery): Provenance[] => opened().provenance(query),
  unreached: (): Place[] | undefined => opened().unreached(),
  history: (variable: VariableId): History => opened().history(variable),
};
