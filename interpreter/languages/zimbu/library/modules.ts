// `IO`, `T`, and the methods of the classes in `E`.
import type { Stream } from '../../../engine/host';
import { world } from '../../../engine/state';
import type { Value } from '../../../engine/values';
import { builtInConstant, builtInModule, enter, exceptions, libraryScope, messageField } from '../names/built-in';
import type { ModuleEntity } from '../names/model';
import { FLOAT, INT } from '../names/types';
import { describeException, messageOf, nilAccess, setMessage } from '../runtime/exceptions';
import { MAX_INT } from '../runtime/numbers';
import { NIL } from '../runtime/values';
import { libraryMethod, type Row } from './methods';

const END_OF_FILE = -1;

function write(text: Value, ending: string, stream: Stream): Value {
  if (typeof text !== 'string')
    return nilAccess(
      'the string to write',
      'A string is `NIL` until it is given a value, and `readLine()` gives `NIL` at the end of the input.',
    );
  world().write(text + ending, stream);
  return NIL;
}

const writing = (stream: Stream): Row[] => [
  ['print(any value)', (text: Value) => write(text, '\n', stream)],
  ['print()', () => write('', '\n', stream)],
  ['write(any value)', (text: Value) => write(text, '', stream)],
  ['flush()', () => NIL],
];

/** What `readChar` has left of the last line, with its ending. */
const unread = (): { rest: string } => ({ rest: '' });

function readLine(): Value {
  const input = world().store(unread);
  const line = input.rest ? input.rest.slice(0, -1) : world().readLine();
  input.rest = '';
  return line ?? NIL;
}

function readChar(): number {
  const input = world().store(unread);
  input.rest ||= world().readLine()?.concat('\n') ?? '';
  const [character] = input.rest;
  input.rest = input.rest.slice(character?.length);
  return character?.codePointAt(0) ?? END_OF_FILE;
}

const reading: readonly Row[] = [
  ['readChar() int', readChar],
  ['readLine() string', readLine],
];

function filled(module: ModuleEntity, rows: readonly Row[]): ModuleEntity {
  for (const row of rows) enter(module.scope, libraryMethod(row, 'static', {}, module));
  return module;
}

const io = filled(builtInModule('IO'), [...writing('output'), reading[0]]);
builtInConstant(io, 'eof', INT, END_OF_FILE);
filled(builtInModule('stdin', io), reading);
filled(builtInModule('stdout', io), writing('output'));
filled(builtInModule('stderr', io), writing('error'));

const constants = builtInModule('T');
const ints = builtInModule('int', constants);
const floats = builtInModule('float', constants);
builtInConstant(ints, 'max', INT, MAX_INT);
builtInConstant(ints, 'min', INT, -MAX_INT);
builtInConstant(floats, 'pi', FLOAT, Math.PI);
builtInConstant(floats, 'e', FLOAT, Math.E);

const replaceable = new Set(['default']);
const exceptionRows: readonly Row[] = [
  ['NEW(string message)', setMessage],
  ['NEW()', () => NIL],
  ['$getMessage() string', messageOf],
  ['$ToString() string', describeException],
];
const exceptionMethods = exceptionRows.map((row) => {
  const method = libraryMethod(row, row[0].startsWith('NEW') ? 'constructor' : 'object', {}, exceptions.Exception);
  return method.name === '$getMessage' ? method : { ...method, attributes: replaceable };
});
for (const { scope, objectScope } of Object.values(exceptions)) {
  enter(objectScope, messageField);
  for (const method of exceptionMethods) enter(method.form === 'object' ? objectScope : scope, method);
}

/** With all its modules in it. */
export const library = libraryScope;
