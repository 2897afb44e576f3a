// The calendar, in the computer's time zone. Every moment is given in milliseconds since 1970.
import { nativeObject } from '../../../../engine/natives';
import type { Instance, Value } from '../../../../engine/values';
import { expectNumber, expectString } from '../../runtime/arguments';

const reading =
  (read: (moment: Date) => Value) =>
  (_: Instance, milliseconds: Value): Value =>
    read(new Date(expectNumber(milliseconds, 'milliseconds(_)')));

export const module: Instance = nativeObject('calendar', {
  'parse(_)': (_, text) => Date.parse(expectString(text, 'fromString(_)')),
  'canHold(_)': reading((moment) => !Number.isNaN(moment.getTime())),
  'year(_)': reading((moment) => moment.getFullYear()),
  'month(_)': reading((moment) => moment.getMonth() + 1),
  'dayOfMonth(_)': reading((moment) => moment.getDate()),
  'dayOfWeek(_)': reading((moment) => moment.getDay() + 1),
  'hour(_)': reading((moment) => moment.getHours()),
  'minute(_)': reading((moment) => moment.getMinutes()),
  'second(_)': reading((moment) => moment.getSeconds()),
  'minutesBehindUtc(_)': reading((moment) => moment.getTimezoneOffset()),
  'dateText(_)': reading((moment) => moment.toDateString()),
  // The zone's name, which follows in brackets, differs from computer to computer and from language to language.
  'timeText(_)': reading((moment) => moment.toTimeString().replace(/ \(.*/, '')),
  'isoText(_)': reading((moment) => moment.toISOString()),
});
