import {
  constructsOf,
  nearMissesOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
} from '../../coursework';

/** The worker's side of exercises. */
export const checkService = {
  constructsOf,
  nearMissesOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
};
