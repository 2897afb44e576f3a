import * as v from 'valibot';

/** A set or a draft, as the browser keeps it. */
const Shelved = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    title: v.string(),
    usedAt: v.number(),
    /** The index of the exercise that was last open. */
    at: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
    /** The set, as an exercise file. */
    text: v.string(),
  }),
);

export type Shelved = v.InferOutput<typeof Shelved>;

export function decodeShelved(text: string | undefined): Shelved | undefined {
  const parsed = v.safeParse(Shelved, text);
  return parsed.success ? parsed.output : undefined;
}
