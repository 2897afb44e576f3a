// Describes values for messages and panes. It never runs the program's own code, so it cannot hang or change a run.
import type { Field } from '../core/core';
import { abridged } from '../source/phrases';
import { Cell, type Closure } from './activation';
import { fieldKey } from './keys';
import { state } from './state';
import { Instance, type DebugView, type Value } from './values';

// A value must fit on one line of a pane, and these also cut cycles short.
const MOST_CHARACTERS = 60;
const MOST_ELEMENTS = 8;
const MOST_LEVELS = 2;

const UNINITIALISED = '(no value yet)';

export function firstOf<Item>(items: Iterable<Item>, most: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.length >= most || taken.push(item) === most) break;
  return taken;
}

const slotOf = (object: Instance, key: string): Value | undefined =>
  (object as unknown as Record<string, Value | undefined>)[key];

export const fieldValue = (object: Instance, field: Field): Value | undefined => slotOf(object, fieldKey(field));

/** The fields that a program declared for the object, those of its parents first. */
export const fieldsOf = (object: Instance): Field[] =>
  (object.shape.layout?.parts ?? []).toReversed().flatMap((part) => part.fields.filter((field) => field.declaration));

/** The text of a block, if it is the student's and the run is watched. */
export function blockText(lambda: Closure): string | undefined {
  const { facts } = lambda;
  const place = facts?.routine.scope.lexical?.place;
  const source = facts?.sites?.find((site) => site.source.file === place?.file)?.source;
  return place && source
    ? abridged(source.lines.text.slice(place.span.from, place.span.to).replace(/\s+/g, ' '), 40)
    : undefined;
}

function listed<Item>(items: Iterable<Item>, size: number, levels: number, show: (item: Item) => string): string {
  const shown = levels > 0 ? firstOf(items, MOST_ELEMENTS).map(show) : [];
  return [...shown, ...(size > shown.length ? ['…'] : [])].join(', ');
}

function showRecord(
  title: string,
  fields: (readonly [string, Value | undefined])[],
  levels: number,
  nameOf: Naming,
): string {
  if (fields.length === 0 || levels === 0) return title;
  return `${title} {${listed(fields, fields.length, levels, ([name, value]) => `${name}: ${show(value, levels - 1, nameOf)}`)}}`;
}

function showDebugView(view: DebugView, levels: number, nameOf: Naming): string {
  const inner = (value: Value | undefined): string => show(value, levels - 1, nameOf);
  switch (view.kind) {
    case 'simple':
      return view.text;
    case 'block':
      return view.noun ?? 'a block';
    case 'collection':
      return `${view.title} [${listed(view.elements, view.size, levels, inner)}]`.trimStart();
    case 'mapping': {
      const entries = listed(view.entries, view.size, levels, ([key, value]) => `${inner(key)}: ${inner(value)}`);
      return `${view.title} [${entries}]`.trimStart();
    }
    case 'record':
      return showRecord(view.title, Object.entries(view.fields), levels, nameOf);
  }
}

/** The caption of the native object that this library object wraps, if there is one. */
export function captionOf(object: Instance): string | undefined {
  if (fieldsOf(object).length > 0) return undefined;
  return Object.values(object)
    .map((slot: unknown) => (slot instanceof Cell ? slot.value : slot))
    .find((slot): slot is Instance => slot instanceof Instance && slot.caption !== undefined)
    ?.caption?.();
}

type Naming = (object: Instance) => string;

/** A name in many parts would crowd the values out of one line. */
const className: Naming = ({ shape }) => shape.name.replace(/\(_.*/, '');

export function objectName(object: Instance): string {
  const { labelKey } = object.shape;
  const label = labelKey && slotOf(object, labelKey);
  return typeof label === 'string' && label !== '' ? abridged(label, MOST_CHARACTERS) : className(object);
}

function show(value: Value | undefined, levels: number, nameOf: Naming): string {
  if (value === undefined) return UNINITIALISED;
  if (typeof value !== 'object')
    return state.runtime.literal(typeof value === 'string' ? abridged(value, MOST_CHARACTERS) : value);
  const view = value.debugView();
  if (view) return showDebugView(view, levels, nameOf);
  if (value.shape.kind === 'module') return `module ${value.shape.name}`;
  const caption = captionOf(value);
  if (caption) return caption;
  const fields = [
    ...(value.shape.kept ?? []).map(([name, key]) => [name, slotOf(value, key)] as const),
    ...fieldsOf(value).map((field) => [field.name, fieldValue(value, field)] as const),
  ];
  return showRecord(nameOf(value), fields, levels, nameOf);
}

export const showValue = (value: Value | undefined): string =>
  abridged(show(value, MOST_LEVELS, objectName), 2 * MOST_CHARACTERS);

/** For a check, since a label can imitate any value. Stored exercises expect this text, so a change to it can fail a right answer. */
export const showWithoutLabels = (value: Value | undefined): string =>
  abridged(show(value, MOST_LEVELS, className), 2 * MOST_CHARACTERS);
