import type { Instance, Method, Shape, Value } from './values';

export interface Explanation {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
}

/** What a language gives the engine: the methods of numbers, strings and booleans, and the wording of the engine's own failures. */
export interface Runtime {
  readonly number: Shape;
  readonly string: Shape;
  readonly boolean: Shape;
  /** The methods that every object a program constructs starts with. */
  readonly base: Shape;
  /** The value of a statement that has none. */
  readonly nothing: Instance;

  /** A method that takes a request although it has another selector. */
  substitute?(receiver: Value, selector: string, isInside?: boolean): Method | undefined;

  /** These make the exception value; the engine throws it. */
  notUnderstood(receiver: Value, selector: string, args: readonly Value[]): Value;
  uninitialised(name: string): Value;
  tooDeep(routine: string): Value;
  outOfMemory(explanation: Explanation): Value;
  /** Only for a language in which a block can return from the method around it. */
  returnedTwice?(routine: string): Value;

  /** Words an exception that nothing caught. It runs none of the program's code. */
  explain(exception: Value): Explanation;
  /** What code does to an exception, in a step's sentence. */
  readonly raises: 'raises' | 'throws';
  /** A number, string or boolean as a program would write it. */
  literal(value: number | string | boolean): string;
}

/**
 * The fast mode only runs. The deep mode also knows its calls, and recurses on the heap once the JavaScript stack has run low.
 * The watched mode always does, and takes steps and shows its scopes.
 */
export type Mode = 'fast' | 'deep' | 'watched';
