import * as v from 'valibot';

const Stored = v.object({
  version: v.literal(1),
  title: v.string(),
  usedAt: v.number(),
  /** The index of the exercise that was last open. */
  at: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  /** The set, as an exercise file. */
  text: v.string(),
});

/** A set that a student has opened, or a draft that an author has begun. */
export type SetRecord = v.InferOutput<typeof Stored>;

export function decodeSet(value: unknown): SetRecord | undefined {
  const parsed = v.safeParse(Stored, value);
  return parsed.success ? parsed.output : undefined;
}
