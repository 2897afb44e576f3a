// The interpreter's whole public surface.
import type { Prompt } from './session/prompt/prompt';

export { rewriteAt, type Expansion, type HighlightedText, type Rewrite } from './analysis/expansion';
export type { Editing, Handler, OperatorRow, StyledToken, TokenStyle } from './analysis/syntax';
export type * from './analysis/views';
export { describeDrawing } from './drawing/description';
export { boxOf, contains, cornerRadiusOf, cornersOf, radians, sweepOf } from './drawing/geometry';
export * from './drawing/picture';
export { asXml, PLACEHOLDER, svgOf, type MediaFinder } from './drawing/svg';
export type { Allocation, Growable } from './engine/allocation';
export { newJournal, type Host, type Journal, type Stream, type WorldEvent } from './engine/host';
export type { Changes, Stage } from './engine/stage';
export { loadReference } from './languages/load-reference';
export { languageNamed, languageOfFile, languages, type LanguageEntry } from './languages/table';
export type * from './parsing/steps';
export * from './analysis/reference';
export {
  listerOf,
  readerOf,
  resolvePath,
  UnreadableFile,
  type FileReader,
  type Project,
  type ProjectFile,
} from './project/project';
export {
  analyse,
  compile,
  bringUpToDate,
  expand,
  parse,
  parserSteps,
  whyNotGrouped,
  type Compilation,
  type Parse,
  type Program,
} from './session/compile';
/** Loaded on demand, because most visits never use it. */
export const loadPrompt = async (): Promise<typeof Prompt> => (await import('./session/prompt/prompt')).Prompt;
export type { Prompt };
export type * from './session/prompt/views';
export { completionsAfterRun, type PastRun } from './session/completions';
export { rename } from './session/rename';
export { LiveRun, run, type Mode } from './session/run';
export { runWithin } from './session/time-limit';
export { Timeline } from './session/timeline';
export type * from './session/views';
export {
  applyFix,
  differenceBetween,
  isError,
  type Diagnostic,
  type Edit,
  type FileDiagnostic,
  type Fix,
} from './source/diagnostic';
export * from './source/limits';
export { decodeFile, encodeFile, isMedia, mediaAddress } from './source/media';
export * from './source/pragmas';
export * from './source/precedence-table';
export { encloses, LineMap, touches, type Place, type Position, type Span } from './source/span';
export { MAX_COLUMNS, MIN_COLUMNS, projectOfColumn, type Column, type Comparison } from './project/comparison';
export {
  decodeLink,
  encodeComparison,
  encodeLink,
  type DecodedLink,
  type Link,
  type LinkedFailure,
} from './project/link';
export { decodeText, type Decoded } from './source/decode';
export { MOST_COUNTED } from './session/diagram';
export type { FileUpdate, Leftover } from './analysis/update';
