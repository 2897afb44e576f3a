import { languageNamed } from '../../../interpreter';
import { startWorker, type InterpreterWorker } from '../../worker/start-worker';
import { blankProject, useProject } from '../project-store';

/** The spare starts after this pause, so that it does not slow the page's first moments or the current run. */
const SPARE_DELAY_MS = 500;
const IDLE_WORKERS = 2;

const idle: InterpreterWorker[] = [];

function warmWorker(): InterpreterWorker {
  const worker = startWorker();
  const discard = (): void => {
    if (idle.includes(worker)) idle.splice(idle.indexOf(worker), 1)[0].terminate();
  };
  worker.runner.warmUp(blankProject(languageNamed(useProject.getState().project.language))).catch(discard);
  void worker.broken.then(discard);
  return worker;
}

export function keepSpareWorker(): void {
  if (idle.length === 0) idle.push(warmWorker());
}

/** Stop can only terminate a worker, so another is made ready to take its place. */
export function takeWorker(): InterpreterWorker {
  setTimeout(keepSpareWorker, SPARE_DELAY_MS);
  return idle.pop() ?? startWorker();
}

export function returnWorker(worker: InterpreterWorker): void {
  idle.push(worker);
  if (idle.length > IDLE_WORKERS) idle.shift()?.terminate();
}
