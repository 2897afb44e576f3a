// Analysing, running, stepping and the prompt each get a worker, but share this one script so that it is downloaded only once.
import { expose, proxy, transferHandlers, type TransferHandler } from 'comlink';
import { analysisService } from './analysis-service';
import { runExample } from './example-service';
import { isFailedImport, type LoadFailure } from './load-failure';
import { promptService } from './prompt-service';
import { runService } from './run-service';
import { timelineService } from './timeline-service';

const report = (loadFailure: LoadFailure): void => postMessage({ loadFailure });

try {
  new Function('');
} catch {
  report('eval-blocked');
}

// Any call may need a part that is not yet downloaded, and every error that a call throws is sent by this handler.
const thrown = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
transferHandlers.set('throw', {
  ...thrown,
  serialize(error: { value: unknown }) {
    if (isFailedImport(error.value)) report('missing-file');
    return thrown.serialize(error);
  },
});

const services = {
  analysis: proxy(analysisService),
  runner: proxy(runService),
  timeline: proxy(timelineService),
  prompt: proxy(promptService),
  runExample,
  loadChecks: async () => proxy((await import('./check-service')).checkService),
};

export type Services = typeof services;

expose(services);
