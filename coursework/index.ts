// What the page and the command use of exercises, hand-ins, grading and zips.
export { MAX_CHECK_BYTES, MAX_CHECK_MS } from './limits';
export { listZip, looksLikeZip, readEntries, type ZipEntry, type ZipProblem } from './zip/zip';
export { isExport, marksAsCsv, marksAsJson, totalsAsCsv } from './grading/exports';
export { describeOverview, gather, type Overview } from './submissions/gather';
export { readDeadline } from './submissions/dates';
export { automaticMarkOf, standInsFor, editKeyOf, withEdits, withLateness, type Edits } from './grading/edits';
export { readEditsFile } from './grading/edits-file';
export { commonFailures, type CommonFailure, type WrongAnswer } from './grading/common-failures';
export { readGradebook, type Gradebook } from './gradebook/gradebook';
export { fillGradebook, type ColumnChoice, type Filled, type Listing } from './gradebook/fill';
export { feedbackZip, isFeedbackZip, type Feedback } from './feedback/feedback-zip';
export { gradeAll, type CheckRunner } from './grading/grade';
export * from './grading/row';
export { exercisesCalled, narrowedTo, readScheme, type Scheme } from './grading/scheme';
export { distinctNameOf, remarksOnTotal, totalsOf, type Total } from './grading/totals';
export {
  foldersOfClutter,
  isClutter,
  loadUploads,
  textUpload,
  type LoadedUpload,
  type Upload,
} from './submissions/uploads';
export * from './exercise/check';
export * from './exercise/exercise';
export { EXERCISE_EXTENSION, isExerciseId, readExercises, writeExercises } from './exercise/exercise-file';
export { HAND_IN_EXTENSION, readHandIns, writeHandIn, type HandIn } from './exercise/hand-in';
export { decodeAnyLink, encodeExercises, encodeHandIn, type AnyLink } from './exercise/links';
export { formatNameOf, type Unreadable } from './exercise/sections';
export { constructsOf } from './checks/constructs';
export { weaknessesIn, weaknessOf } from './checks/weaknesses';
export { DECLARED_ELSEWHERE, pointingFor, type Choice, type NameUse, type Pointing } from './checks/pointing';
export { runOfQuestion, stepAfterEdit, stepOfQuestion, writeStep, type AskedStep } from './checks/prediction';
export { sampleTests } from './checks/probes';
export { failureIn, ranTooLong, usedTooMuchMemory, type CheckResult, type Rerun } from './checks/result';
export { prepareCheck, rerunOf, runCheck } from './checks/run-check';
export { choicesIn, commentChoicesIn } from './gradebook/columns';
export { nearMissesOf } from './review/near-misses';
export * from './review/review';
export { isRightAnswer, showKey } from './prediction/answers';
export type { Prediction } from './prediction/predictions';
export { journalOf, type DescribedMark, type Recording, type StepMark } from './prediction/replay';
export * from './prediction/scene';
export { encodeWalkthrough, readWalkthrough, writeWalkthrough } from './walkthrough/format';
export * from './walkthrough/locate';
export { followEdits, relocate } from './walkthrough/relocate';
export * from './walkthrough/walkthrough';
export { encodePractice, type Practice } from './practice/link';
export { practiceQuestion } from './practice/questions';
export { checkBracketing } from './checks/bracketing';
