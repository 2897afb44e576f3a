// Fills in one page of a loop's trace table while a replay goes by.
import type { Site } from '../core/core';
import type { Activation } from '../engine/activation';
import type { Frame } from '../engine/frame';
import { machine } from '../engine/machine';
import type { Watcher } from '../engine/watcher';
import type { LoopRecord } from '../engine/records';
import { showValue } from '../engine/show';
import { keepingSerials } from '../engine/state';
import { TURNS_PER_PAGE } from '../source/limits';
import { encloses, type Place } from '../source/span';
import { activationsFrom, fieldBindings, objectOf, variableBindings, type Binding } from './live-scopes';
import type { LoopView, TraceCell, TraceRow, TraceTable } from './views';

// An object can change with no assignment, which only describing it again shows. A long turn cannot afford that throughout.
const MOST_LOOKS_IN_A_TURN = 100;
const MOST_INNER_LOOPS = 4;

export const placeOf = ({ source, span }: Site): Place => ({ file: source.file, span });

export const loopView = ({ id, site, turns }: LoopRecord): LoopView => ({ id, place: placeOf(site), turns });

function bindingsOf(activation: Activation): Binding[] {
  const object = objectOf(activation);
  return [...variableBindings(activation), ...(object ? fieldBindings(object) : [])];
}

const keyOf = (holder: number, slot: string): string => `${holder} ${slot}`;

/** A variable as one row has it. Each turn makes its own variables anew, so a column is known by their declaration. */
type Cells = Map<unknown, TraceCell & { readonly name: string }>;

interface Turn {
  readonly number: number;
  readonly firstStep: number;
  readonly frame: Frame | undefined;
  /** The loop of a collection's own method lies between a turn and the student's loop. */
  readonly innermostLoop: LoopRecord | undefined;
  readonly activations: Activation[];
  /** The step that shows each variable's latest assignment. */
  readonly writes: Map<string, number>;
  readonly cells: Cells;
  readonly inner: LoopRecord[];
  looks: number;
}

class Tracer {
  private loop: LoopRecord | undefined;
  private lastStep: number | undefined;
  private before: Cells = new Map();
  private readonly turns: Turn[] = [];
  private turn: Turn | undefined;

  constructor(
    private readonly id: number,
    private readonly page: number,
  ) {}

  readonly watcher: Watcher = {
    loop: (loop) => {
      const { turn } = this;
      if (loop.id === this.id) this.loop = loop;
      else if (turn && this.isDirectlyIn(turn, loop.outer) && turn.inner.length < MOST_INNER_LOOPS)
        turn.inner.push(loop);
    },
    turn: (loop, activation) => loop === this.loop && this.beginTurn(loop, activation),
    turnEnd: (loop) => loop === this.loop && this.endTurn(),
    loopEnd: (loop) => {
      if (loop !== this.loop) return;
      this.endTurn();
      this.lastStep = machine.steps;
    },
    open: (activation) => {
      const { turn } = this;
      if (turn && this.isDirectlyIn(turn, machine.loop) && !objectOf(activation)) turn.activations.push(activation);
    },
    write: (holder, slot) => {
      const key = this.turn && keyOf(holder, slot);
      if (key && this.turn?.activations.some((each) => each.serial === holder || objectOf(each)?.serial === holder))
        this.turn.writes.set(key, machine.steps + 1);
    },
    step: (step) => {
      const { turn } = this;
      if (turn && step.endsStatement && machine.frame === turn.frame && turn.looks++ < MOST_LOOKS_IN_A_TURN)
        this.look(turn);
      return this.lastStep !== undefined;
    },
  };

  readonly finish = (): TraceTable | undefined => {
    this.endTurn();
    const { loop, before, turns } = this;
    if (!loop) return undefined;
    const changing = new Map<unknown, string>();
    for (const { cells } of turns) for (const [key, { name, changed }] of cells) if (changed) changing.set(key, name);
    // The loop's own variables come first, as they do on a whiteboard.
    const keys = [...changing.keys()].sort((a, b) => Number(before.has(a)) - Number(before.has(b)));
    const inColumns = (cells: Cells): TraceRow['cells'] => keys.map((key) => cells.get(key));
    return {
      ...loopView(loop),
      page: this.page,
      firstStep: loop.firstStep,
      lastStep: this.lastStep,
      outer: loop.outer && loopView(loop.outer),
      columns: keys.map((key) => changing.get(key) ?? ''),
      before: inColumns(before),
      rows: turns.map(({ number, firstStep, cells, inner }) => ({
        turn: number,
        firstStep,
        cells: inColumns(cells),
        inner: inner.map(loopView),
      })),
    };
  };

  private isDirectlyIn(turn: Turn, loop: LoopRecord | undefined): boolean {
    return machine.frame === turn.frame && loop === turn.innermostLoop;
  }

  private beginTurn(loop: LoopRecord, activation: Activation | undefined): void {
    this.endTurn();
    if (Math.floor((loop.turns - 1) / TURNS_PER_PAGE) !== this.page) return;
    const activations = [...activationsFrom(activation)].reverse();
    const firstStep = machine.steps + 1;
    const turn: Turn = {
      number: loop.turns,
      firstStep,
      frame: machine.frame,
      innermostLoop: machine.loop,
      activations,
      writes: new Map(),
      cells: new Map(),
      inner: [],
      looks: 0,
    };
    const previous = this.turns.at(-1)?.cells;
    for (const each of activations) {
      const place = each.scope.lexical?.place;
      const isOwn = !each.scope.global && place?.file === loop.site.source.file && encloses(loop.site.span, place.span);
      for (const { name, declaration, value } of bindingsOf(each)) {
        if (value === undefined) continue;
        const text = keepingSerials(() => showValue(value));
        // The head of a loop, such as `i++`, changes variables between its turns.
        const changed = isOwn || (previous !== undefined && previous.get(declaration)?.text !== text);
        turn.cells.set(declaration, { name, text, step: firstStep, changed });
        if (!previous && !isOwn) this.before.set(declaration, { name, text, step: firstStep - 1, changed: false });
      }
    }
    this.turns.push((this.turn = turn));
  }

  private endTurn(): void {
    if (this.turn) this.look(this.turn);
    this.turn = undefined;
  }

  private look({ activations, cells, writes, firstStep }: Turn): void {
    for (const { name, declaration, value, id } of activations.flatMap(bindingsOf)) {
      if (value === undefined) continue;
      const key = keyOf(id.holder, id.slot);
      const written = writes.get(key);
      writes.delete(key);
      const text = keepingSerials(() => showValue(value));
      const step = written ?? Math.max(firstStep, machine.steps);
      if (written !== undefined || text !== cells.get(declaration)?.text)
        cells.set(declaration, { name, text, step, changed: true });
    }
  }
}

export const tableCollector = (loop: number, page: number): Pick<Tracer, 'watcher' | 'finish'> =>
  new Tracer(loop, page);
