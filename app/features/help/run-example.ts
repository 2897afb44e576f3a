import { languageNamed, type Project } from '../../../interpreter';
import type { ExampleResult } from '../../worker/example-service';
import { startWorker } from '../../worker/start-worker';

/** Long enough to download a language as well. Only an example of an endless loop reaches it. */
const TIME_LIMIT_SECONDS = 10;

/** In an example, a comment `file: NAME` starts another file. */
function projectOf(language: string, code: string): Project {
  const [text, ...rest] = code.split(/^(?:\/\/|#) file: (\S+)\n/m);
  const main = `main${languageNamed(language)?.extensions[0]}`;
  const others = rest.flatMap((name, index) => (index % 2 ? [] : { name, text: rest[index + 1] }));
  return { language, main, files: [{ name: main, text }, ...others] };
}

const failure = (problem: string): ExampleResult => ({ output: '', problems: [problem] });

/** Each example gets a worker of its own, so that it cannot disturb the student's run, output or drawing. */
export async function runExample(language: string, code: string, input: readonly string[]): Promise<ExampleResult> {
  const worker = startWorker();
  const broke = (): ExampleResult => failure('The example could not be run. Reload the page, and try again.');
  let limit: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<ExampleResult>((resolve) => {
    limit = setTimeout(resolve, TIME_LIMIT_SECONDS * 1000, failure(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`));
  });
  const result = await Promise.race([
    worker.runExample(projectOf(language, code), input).catch(broke),
    worker.broken.then(broke),
    late,
  ]);
  clearTimeout(limit);
  worker.terminate();
  return result;
}
