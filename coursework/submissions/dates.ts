// Orders attempts by the dates in their names, which Brightspace writes in the instructor's own language and format.

const LOCALES = ['en', 'fr', 'es', 'pt', 'nl', 'de', 'it', 'sv', 'da', 'nb', 'fi', 'tr', 'pl', 'cy'];

let monthNames: readonly (readonly string[])[] | undefined;

/** From 1 to 12, for a word that is a month's name or the start of one. */
function monthCalled(word: string): number | undefined {
  const namesIn = (locale: string): string[] => {
    const { format } = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => format(Date.UTC(2000, month)).toLowerCase());
  };
  monthNames ??= LOCALES.map(namesIn);
  const index = monthNames.map((names) => names.findIndex((name) => name.startsWith(word))).find((at) => at >= 0);
  return index === undefined ? undefined : index + 1;
}

/** `915`, `09 15` and `9 15 30` are all a quarter past nine. */
function secondsOf(fields: readonly string[], text: string): number {
  const [first = '0'] = fields;
  const isRunTogether = first.length > 2;
  const padded = first.padStart(first.length > 4 ? 6 : 4, '0');
  const split = isRunTogether ? (/^(\d\d?)(\d\d)(\d\d)?$/.exec(padded)?.slice(1) ?? []) : fields;
  const [hour = NaN, minute = 0, second = 0] = (fields.length > 0 ? split : ['0']).map((field) => Number(field ?? 0));
  const isAfternoon = /(?<!\p{L})p\.?\s?m(?!\p{L})|下午|午後|오후/u.test(text);
  const isMorning = /(?<!\p{L})a\.?\s?m(?!\p{L})|上午|午前|오전/u.test(text);
  const hourOfDay = isAfternoon || isMorning ? (hour % 12) + (isAfternoon ? 12 : 0) : hour;
  return (hourOfDay * 60 + minute) * 60 + second;
}

/** The moment that a text names, or NaN. `dayFirst` settles a date such as `03.04.2026`. */
function timeOf(written: string, dayFirst: boolean): number {
  const text = written.toLowerCase();
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const namedMonth = (text.match(/\p{L}{3,}/gu) ?? []).map(monthCalled).findLast(Boolean);
  const date = numbers.slice(0, namedMonth ? 2 : 3).map(Number);
  const year = date.find((number) => number >= 1970) ?? NaN;
  const others = date.filter((number) => number !== year);
  if (namedMonth) others.unshift(namedMonth);
  else if (dayFirst && date[0] !== year) others.reverse();
  const [month, day] = others;
  if (others.length !== 2 || month > 12 || day > 31) return NaN;
  return Date.UTC(year, month - 1, day, 0, 0, secondsOf(numbers.slice(date.length), text));
}

/** The dates, latest first. Returns undefined if one cannot be read, or if the order depends on which number is the day. */
export function latestFirst(dates: readonly string[]): string[] | undefined {
  if (dates.length < 2) return [...dates];
  const orders = [true, false]
    .map((dayFirst) => dates.map((date) => ({ date, time: timeOf(date, dayFirst) })))
    .filter((reading) => reading.every(({ time }) => !Number.isNaN(time)))
    .map((reading) => reading.sort((a, b) => b.time - a.time).map(({ date }) => date));
  return orders.every((order) => order[0] === orders[0][0]) ? orders.at(0) : undefined;
}

/** A deadline written `2026-01-20 17:00`, in the time zone of the download's dates. A day alone means its end. */
export function readDeadline(text: string): number | undefined {
  const [, day, time = '23:59'] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d))?$/.exec(text.trim()) ?? [];
  const deadline = new Date(`${day}T${time}:59Z`);
  return deadline.toJSON()?.startsWith(day) ? deadline.getTime() : undefined;
}

/** Returns undefined if the date cannot be read, or if the answer depends on which number is the day. */
export function isAfter(deadline: number, date: string): boolean | undefined {
  const times = [true, false].map((dayFirst) => timeOf(date, dayFirst)).filter((time) => !Number.isNaN(time));
  const answers = new Set(times.map((time) => time > deadline));
  return answers.size === 1 ? answers.has(true) : undefined;
}
