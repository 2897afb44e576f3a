// Bring it up to date: applies every rewrite to the older files of a project, and lists what is left.
import { readingOf } from '../../../../analysis/tree';
import type { FileUpdate } from '../../../../analysis/update';
import type { Project } from '../../../../project/project';
import { applyFix, isError, type Edit } from '../../../../source/diagnostic';
import { pragmasOf, settingPragmas } from '../../../../source/pragmas';
import { LineMap } from '../../../../source/span';
import { Loader, type Unit } from '../../modules';
import { parse, syntaxOf, type Parsed } from '../../syntax/parser';
import { reindent } from './layout';
import { reliancesOf } from './leftovers';
import { REWRITES } from './rewrites';

const PRAGMA = 'grace2016';

/** Edits that overlap wait for the next round, so this bounds how deeply older forms can nest. */
const MOST_ROUNDS = 8;

const edited = (text: string, edits: readonly Edit[]): string => applyFix(text, { title: '', edits });

/** Turns the pragma's line into a comment of the same length. */
const asToday = (text: string): string => text.replace(/#p(?=ragma[ \t]+grace2016\b)/g, '//');

const reading = (parsed: Parsed): string => readingOf(syntaxOf(parsed).tree).replace(/^#pragma .*\n?/gm, '');

function withoutOverlaps(groups: readonly (readonly Edit[])[]): Edit[] {
  const taken: Edit[] = [];
  for (const edits of groups) {
    const overlaps = edits.some((edit) => taken.some(({ from, to }) => edit.from <= to && from <= edit.to));
    if (!overlaps) taken.push(...edits);
  }
  return taken;
}

/** The text laid out afresh, if today's rules need that. */
function laidOut(text: string): string {
  const older = parse(text);
  const fresh = edited(text, reindent(older));
  if (fresh === text || reading(parse(fresh)) !== reading(older)) return text;
  const faults = (each: string): number => {
    const today = parse(asToday(each));
    return today.diagnostics.length + (reading(today) === reading(older) ? 0 : 1);
  };
  return faults(fresh) < faults(text) ? fresh : text;
}

class Updater {
  constructor(private readonly texts: Map<string, string>) {}

  private read(file: string, text: string): Promise<Unit> {
    return new Loader((name) => this.texts.get(name), [], false).read(file, text);
  }

  units(files: readonly string[]): Promise<Unit[]> {
    return Promise.all(files.map((file) => this.read(file, this.texts.get(file) ?? '')));
  }

  async rewrite(start: Unit, project: readonly Unit[]): Promise<void> {
    const { file } = start.source;
    let unit = start;
    const attempt = async (text: string): Promise<void> => {
      const next = text === unit.parsed.text ? unit : await this.read(file, text);
      if (!next.diagnostics.some(isError)) unit = next;
    };
    for (let round = 0, before; round < MOST_ROUNDS && unit !== before; round++) {
      before = unit;
      for (const rewrite of REWRITES) await attempt(edited(unit.parsed.text, withoutOverlaps(rewrite(unit, project))));
      await attempt(laidOut(unit.parsed.text));
    }
    this.texts.set(file, unit.parsed.text);
  }

  async finish(unit: Unit, project: readonly Unit[]): Promise<Pick<FileUpdate, 'after' | 'leftovers'>> {
    const { text } = unit.parsed;
    const today = await this.read(unit.source.file, asToday(text));
    const errors = unit.diagnostics
      .filter(isError)
      .map(({ span, message }) => ({ span, advice: `Mend this error first. ${message}` }));
    const reliances = errors.length > 0 ? errors : reliancesOf(unit, today, project);
    if (reliances.length === 0 && reading(today.parsed) !== reading(unit.parsed)) {
      reliances.push({
        span: unit.parsed.tree.span,
        advice: "Today's rules would group some of this file differently. Compare the two trees.",
      });
    }
    const others = pragmasOf(text).filter((name) => name !== PRAGMA);
    const lines = new LineMap(text);
    return {
      after: reliances.length > 0 ? text : applyFix(text, settingPragmas(text, others)),
      leftovers: reliances.map(({ span, advice }) => ({ line: lines.position(span.from).line, advice })),
    };
  }
}

/** One entry for each file that has the pragma. */
export async function bringUpToDate({ files }: Project): Promise<FileUpdate[]> {
  const updater = new Updater(new Map(files.map(({ name, text }) => [name, text])));
  const sources = files.filter(({ name }) => /\.(grace|grc)$/i.test(name));
  const names = sources.map(({ name }) => name);
  const before = await updater.units(names);
  for (const unit of before) if (unit.older && !unit.diagnostics.some(isError)) await updater.rewrite(unit, before);
  const after = await updater.units(names);
  const updates: FileUpdate[] = [];
  for (const [index, { name, text }] of sources.entries()) {
    if (after[index].older) updates.push({ name, before: text, ...(await updater.finish(after[index], after)) });
  }
  return updates;
}
