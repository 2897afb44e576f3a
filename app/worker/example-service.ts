import {
  compile,
  drawingsOf,
  isError,
  newJournal,
  readerOf,
  run,
  svgOf,
  type Host,
  type Project,
} from '../../interpreter';

/** An example is small, unless it shows the message for a program that prints or allocates without end. */
const MAX_OUTPUT = 5_000;
const MAX_MEGABYTES = 200;

export interface ExampleResult {
  readonly output: string;
  /** The message of each error and warning. */
  readonly problems: readonly string[];
  readonly svg?: string;
}

/** Runs an example of Help's to its end. Nothing of it reaches the page but the result. */
export async function runExample(project: Project, input: readonly string[]): Promise<ExampleResult> {
  const { program, diagnostics } = await compile(project);
  const unread = [...input];
  let output = '';
  let megabytes = 0;
  const host: Host = {
    write(text) {
      if (output.length < MAX_OUTPUT) output += text;
    },
    readLine: () => unread.shift() ?? null,
    now: () => Date.now(),
    readFile: readerOf(project),
    isShortOfMemory: () => ++megabytes > MAX_MEGABYTES,
  };
  const result = program && run(program, host, newJournal());
  const failure = result?.ending.kind === 'failed' ? [result.ending.failure.diagnostic] : [];
  const drawings = result?.picture ? drawingsOf(result.picture) : [];
  return {
    output: output.slice(0, MAX_OUTPUT),
    problems: [...diagnostics, ...failure].map((each) => `${isError(each) ? 'Error' : 'Warning'}: ${each.message}`),
    svg: drawings.length > 0 ? svgOf(drawings, () => undefined) : undefined,
  };
}
