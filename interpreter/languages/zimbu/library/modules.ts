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
  ['print(any value)', 'Writes the value, and ends the line.', (text: Value) => write(text, '\n', stream)],
  ['print()', 'Ends the line.', () => write('', '\n', stream)],
  ['write(any value)', 'Writes the value, and stays on the line.', (text: Value) => write(text, '', stream)],
  ['flush()', 'Does nothing here, where all output appears at once.', () => NIL],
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
  ['readChar() int', 'The next character of the input, or `IO.eof` at its end.', readChar],
  ['readLine() string', 'The next line of the input, without its ending, or NIL at the end.', readLine],
];

function filled(module: ModuleEntity, rows: readonly Row[]): ModuleEntity {
  for (const row of rows) enter(module.scope, libraryMethod(row, 'static', {}, module));
  return module;
}

const io = filled(builtInModule('IO', 'Input and output.'), [...writing('output'), reading[0]]);
builtInConstant(io, 'eof', INT, END_OF_FILE, 'What `readChar()` gives at the end of the input.');
filled(builtInModule('stdin', 'The input.', io), reading);
filled(builtInModule('stdout', 'The output.', io), writing('output'));
filled(builtInModule('stderr', 'The output for errors.', io), writing('error'));

const constants = builtInModule('T', 'The constants of the basic types.');
const ints = builtInModule('int', 'The constants of `int`.', constants);
const floats = builtInModule('float', 'The constants of `float`.', constants);
builtInConstant(ints, 'max', INT, MAX_INT, 'The largest int.');
builtInConstant(ints, 'min', INT, -MAX_INT, 'The smallest int.');
builtInConstant(floats, 'pi', FLOAT, Math.PI);
builtInConstant(floats, 'e', FLOAT, Math.E);

const replaceable = new Set(['default']);
const exceptionRows: readonly Row[] = [
  ['NEW(string message)', 'An exception with this message.', setMessage],
  ['NEW()', 'An exception with no message.', () => NIL],
  ['$getMessage() string', 'What went wrong.', messageOf],
  ['$ToString() string', 'Where it was thrown, and its message.', describeException],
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
