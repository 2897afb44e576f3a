// The built-in methods whose literal blocks can run in place, each written out as core.
import { accumulate, bind, call, constant, operate, request, sequence, when, write } from '../../../core/build';
import type * as core from '../../../core/core';
import { primitives } from '../runtime';
import { searchRole } from '../runtime/arguments';
import { DONE } from './context';
import { ifWalkable, walk, type Turn } from './loops';

export interface InlinedRequest {
  readonly receiver: core.Expression;
  /** The value of each argument that is not a block. */
  readonly args: readonly core.Expression[];
  /** Runs the block that is the argument at this index. Call it only once for each block. */
  run(index: number, ...args: core.Expression[]): core.Expression;
  /** The real request, for a receiver that is not built in. */
  readonly otherwise: core.Expression;
  readonly selector: string;
  readonly site: core.Site | undefined;
}

export interface InlinedMethod {
  /** For each argument, how many parameters its block has, or undefined if it is not a block. */
  readonly blocks: readonly (number | undefined)[];
  /** Whether only booleans have it built in. */
  readonly isBranch?: boolean;
  expand(request: InlinedRequest): core.Expression;
}

/** `ifTrue` and its kin. For each block, `receivers` has the boolean that runs it. */
const branch = (...receivers: boolean[]): InlinedMethod => ({
  blocks: receivers.map(() => 0),
  isBranch: true,
  expand({ receiver, run, otherwise }) {
    const on = (value: boolean): core.Expression => (receivers.includes(value) ? run(receivers.indexOf(value)) : DONE);
    const chosen = when(operate('identical', receiver, constant(true)), on(true), on(false));
    return when(operate('isBoolean', receiver), chosen, otherwise);
  },
});

/** Expands a method that goes through its receiver. `result` is given a way to make the loop. */
const walking =
  (
    begin: core.Native,
    result: (
      request: InlinedRequest,
      loop: (each: (turn: Turn) => core.Expression) => core.Expression,
    ) => core.Expression,
  ): InlinedMethod['expand'] =>
  (inlined) => {
    const { receiver, site, otherwise } = inlined;
    const walked = (start: core.Expression): core.Expression =>
      result(inlined, (each) => walk(receiver, start, each, site));
    return ifWalkable(begin, receiver, walked, otherwise);
  };

/** Looks for an element for which the first block gives this verdict. `finish` is given it, or an absent value. */
const search = (
  name: string,
  verdict: boolean,
  finish: (found: core.Expression, request: InlinedRequest) => core.Expression,
): InlinedMethod['expand'] =>
  walking(primitives.startQuery, (inlined, loop) =>
    accumulate(constant(undefined), (found) => {
      const each = ({ element, leave }: Turn): core.Expression =>
        bind(inlined.run(0, element), (result) => {
          const refusal = call(primitives.expectBoolean, [result, constant(searchRole(name))], inlined.site);
          const goOn = when(operate('identical', result, constant(!verdict)), DONE, refusal);
          return when(operate('identical', result, constant(verdict)), sequence([write(found, element), leave]), goOn);
        });
      return sequence([loop(each), finish(found, inlined)]);
    }),
  );

/** For a method that takes one value, and answers what its block does if it cannot find that value. */
const ifAbsent: InlinedMethod = {
  blocks: [undefined, 0],
  expand({ receiver, selector, args, run, otherwise, site }) {
    const absence = constant(primitives.absence);
    const tried = bind(request(receiver, selector, [args[0], absence], site), (result) =>
      when(operate('identical', result, absence), run(1), result),
    );
    return when(call(primitives.isBuiltIn, [receiver]), tried, otherwise);
  },
};

export const inlinedDo: InlinedMethod = {
  blocks: [1],
  expand: walking(primitives.startWalk, ({ run }, loop) => loop(({ element }) => run(0, element))),
};

const isPresent = (value: core.Expression): core.Expression => operate('isPresent', value);

export const inlinedMethods: ReadonlyMap<string, InlinedMethod> = new Map(
  Object.entries<InlinedMethod>({
    'ifTrue(_)': branch(true),
    'ifFalse(_)': branch(false),
    'ifTrue(_)ifFalse(_)': branch(true, false),
    'ifFalse(_)ifTrue(_)': branch(false, true),
    'do(_)': inlinedDo,
    'do(_)separatedBy(_)': {
      blocks: [1, 0],
      expand: walking(primitives.startQuery, ({ run }, loop) =>
        loop(({ element, isFirst }) => sequence([when(isFirst, DONE, run(1)), run(0, element)])),
      ),
    },
    'keysAndValuesDo(_)': {
      blocks: [2],
      expand: walking(primitives.startKeyedWalk, ({ run }, loop) => loop(({ key, element }) => run(0, key, element))),
    },
    'fold(_)startingWith(_)': {
      blocks: [2, undefined],
      expand: walking(primitives.startQuery, ({ run, args }, loop) =>
        accumulate(args[1], (result) =>
          sequence([loop(({ element }) => write(result, run(0, result, element))), result]),
        ),
      ),
    },
    'anySatisfy(_)': { blocks: [1], expand: search('anySatisfy', true, isPresent) },
    'allSatisfy(_)': { blocks: [1], expand: search('allSatisfy', false, (found) => operate('not', isPresent(found))) },
    'find(_)ifNone(_)': {
      blocks: [1, 0],
      expand: search('find', true, (found, { run }) => when(isPresent(found), found, run(1))),
    },
    'at(_)ifAbsent(_)': ifAbsent,
    'indexOf(_)ifAbsent(_)': ifAbsent,
  }),
);
