// A walkthrough as JSON, which is kept beside a project's files, and as a link.
import * as v from 'valibot';
import {
  decodeProject,
  packFragment,
  projectAsText,
  unpackFragment,
  type DecodedLink,
} from '../../interpreter/project/link';
import type { Project } from '../../interpreter/project/project';
import type { Note, Walkthrough } from './walkthrough';

const VERSION = 1;

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Span = v.pipe(
  v.object({ from: Count, to: Count }),
  v.check(({ from, to }) => from <= to),
);

const Run = v.object({
  seed: Count,
  inputs: v.array(v.nullable(v.string())),
  clock: v.pipe(
    v.array(v.number()),
    v.check((clock) => clock.length % 2 === 0),
  ),
  events: v.array(
    v.object({
      type: v.string(),
      target: v.number(),
      time: v.number(),
      x: v.optional(v.number()),
      y: v.optional(v.number()),
      code: v.optional(v.number()),
      text: v.optional(v.string()),
    }),
  ),
  stopped: v.optional(v.boolean()),
});

const counted = { role: v.string(), occurrence: Count };

// Notes share their texts and runs, so those are listed once and named by their indexes.
const Stored = v.object({
  version: v.literal(VERSION),
  title: v.string(),
  editing: v.optional(v.boolean()),
  texts: v.array(v.string()),
  runs: v.array(Run),
  notes: v.array(
    v.object({
      caption: v.string(),
      anchor: v.object({ file: v.string(), text: Count, span: Span, also: v.optional(Span) }),
      pin: v.variant('kind', [
        v.object({
          kind: v.literal('step'),
          ...counted,
          run: Count,
          frame: Count,
          sentence: v.string(),
          ask: v.optional(v.string()),
        }),
        v.object({ kind: v.literal('start'), run: Count }),
        v.object({ kind: v.picklist(['node', 'move']), ...counted }),
      ]),
      arrangement: v.optional(v.unknown()),
    }),
  ),
});

function indexIn(list: string[], item: string): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}

export function writeWalkthrough({ notes, ...rest }: Walkthrough): string {
  const texts: string[] = [];
  const runs: string[] = [];
  const stored = notes.map(({ anchor, pin, ...note }) => ({
    ...note,
    anchor: { ...anchor, text: indexIn(texts, anchor.text) },
    pin: 'run' in pin ? { ...pin, run: indexIn(runs, JSON.stringify(v.parse(Run, pin.run))) } : pin,
  }));
  return JSON.stringify({ version: VERSION, ...rest, texts, runs: runs.map((run) => JSON.parse(run)), notes: stored });
}

export function readWalkthrough(text: string): Walkthrough | 'damaged' | 'newer' {
  const json = v.safeParse(v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })), text);
  if (json.success && json.output.version > VERSION) return 'newer';
  const stored = v.safeParse(Stored, json.output);
  if (!stored.success) return 'damaged';
  const { title, editing, texts, runs } = stored.output;
  const notes: Note[] = [];
  for (const { anchor, pin, ...note } of stored.output.notes) {
    const source = texts.at(anchor.text);
    const isSound = source !== undefined && anchor.span.to <= source.length && !('run' in pin && !runs[pin.run]);
    if (!isSound) return 'damaged';
    notes.push({
      ...note,
      anchor: { ...anchor, text: source },
      pin: 'run' in pin ? { ...pin, run: runs[pin.run] } : pin,
    });
  }
  return { title, editing, notes };
}

/** Returns the fragment, without its `#`. The project must have a walkthrough. */
export function encodeWalkthrough({ walkthrough = '', ...project }: Project): string {
  const read = readWalkthrough(walkthrough);
  const forReaders = typeof read === 'string' ? walkthrough : writeWalkthrough({ ...read, editing: undefined });
  return packFragment('walk', `${forReaders}\n${projectAsText({ project })}`);
}

/** It is a link to a project, which has the walkthrough. Returns undefined for any other kind of fragment. */
export const decodeWalkthrough = (fragment: string): DecodedLink | undefined =>
  unpackFragment(fragment, 'walk', (content): DecodedLink => {
    const [walkthrough] = content.split('\n', 1);
    const decoded = decodeProject(content.slice(walkthrough.length + 1));
    if (decoded.kind !== 'link') return decoded;
    return { kind: 'link', link: { project: { ...decoded.link.project, walkthrough } } };
  });
