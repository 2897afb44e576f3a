import {
  constructsOf,
  countSteps,
  locateNote,
  markStep,
  sceneAt,
  nearMissesOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
} from '../../coursework';

/** The worker's side of exercises and walkthroughs. */
export const checkService = {
  constructsOf,
  countSteps,
  locateNote,
  markStep,
  sceneAt,
  nearMissesOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
};
