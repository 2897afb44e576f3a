import type { Site } from '../../../core/core';
import { raise } from '../../../engine/calls';
import { callers, callsBeneath } from '../../../engine/machine';
import { defineClass } from '../../../engine/natives';
import type { Thrown } from '../../../engine/signals';
import { state, world } from '../../../engine/state';
import type { Task, Value } from '../../../engine/values';
import { expectString } from '../runtime/arguments';
import { List } from '../runtime/collections';
import { ExceptionKind, ExceptionPacket, join } from '../runtime/exceptions';
import { defaultMethods, equalityMethods, patternMethods } from '../runtime/objects';
import { hashString, textOf } from '../runtime/protocol';
import { done } from '../runtime/values';

const isRoot = (kind: ExceptionKind): boolean => kind.parent === kind;

/** Two kinds are equal when they have the same names all the way up to the root. */
function sameKind(left: ExceptionKind, right: ExceptionKind): boolean {
  for (; left !== right; left = left.parent, right = right.parent) {
    if (left.name !== right.name || isRoot(left) || isRoot(right)) return false;
  }
  return true;
}

function refines(kind: ExceptionKind, ancestor: ExceptionKind): boolean {
  for (; !sameKind(kind, ancestor); kind = kind.parent) if (isRoot(kind)) return false;
  return true;
}

function* raiseKind(kind: ExceptionKind, message: Value, data?: Value): Task {
  raise(new ExceptionPacket(kind, (yield textOf(message)) as string, data));
}

defineClass(ExceptionKind, 'exception kind', {
  ...equalityMethods,
  ...patternMethods,
  name: (self) => self.name,
  parent: (self) => self.parent,
  'refine(_)': (self, name) => self.refine(expectString(name, 'refine(_)')),
  'raise(_)': raiseKind,
  'raise(_)with(_)': raiseKind,
  'matches(_)': (self, subject) => subject instanceof ExceptionPacket && refines(subject.kind, self),
  '==(_)': (self, other) => other instanceof ExceptionKind && sameKind(self, other),
  hash: (self) => hashString(self.name),
  asString: (self) => self.name,
});

/** A packet that is raised again keeps the place where it was first raised. */
export function caught({ value, trace }: Thrown): Value {
  if (value instanceof ExceptionPacket && value.trace === undefined) {
    value.trace = [...trace];
    if (state.mode !== 'fast') value.callsBeneath = callsBeneath();
  }
  return value;
}

const isProgram = (site: Site): boolean => !site.source.library;
const lineOf = (site: Site): number => site.source.lines.position(site.span.from).line;
const moduleOf = (site: Site): string => site.source.file.replace(/\.grace$/i, '');

function origin<Part>(packet: ExceptionPacket, part: (site: Site) => Part): Part | undefined {
  const site = packet.trace?.find(isProgram);
  return site && part(site);
}

const backtrace = (packet: ExceptionPacket): string[] =>
  [...callers().reverse().slice(0, packet.callsBeneath), ...(packet.trace ?? []).toReversed()]
    .filter(isProgram)
    .map((site) => `${site.routine} at line ${lineOf(site)} of ${moduleOf(site)}`);

const packetText = (packet: ExceptionPacket): string => join(`${packet.kind.name}: `, packet.message);

defineClass(ExceptionPacket, 'exception', {
  ...defaultMethods,
  exception: (self) => self.kind,
  message: (self) => self.message,
  data: (self) => self.data,
  lineNumber: (self) => origin(self, lineOf) ?? 0,
  moduleName: (self) => origin(self, moduleOf) ?? 'unknown',
  backtrace: (self) => new List(backtrace(self)),
  printBacktrace(self) {
    const calls = backtrace(self).map((call) => `  in ${call}\n`);
    world().write(`${packetText(self)}\n${calls.reverse().join('')}`);
    return done;
  },
  reraise: raise,
  asString: packetText,
});
