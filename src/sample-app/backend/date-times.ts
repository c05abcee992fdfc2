// Dates and times as they are stored. A date-time is in UTC, and a date or a time alone has no zone.
import { format, isValid, parseISO } from 'date-fns';

interface Form {
  readonly example: string;
  /** Returns undefined for text that is not of this kind. */
  readonly stored: (text: string) => string | undefined;
}

/** A text without a zone is read in the visitor's zone. */
function momentIn(text: string): Date | undefined {
  const moment = /^\d{4}-\d\d-\d\d/.test(text) ? parseISO(text) : undefined;
  return isValid(moment) ? moment : undefined;
}

function storedDate(text: string): string | undefined {
  const moment = momentIn(text);
  if (!moment) return undefined;
  // A picker sends the visitor's midnight, which in UTC can be another day. Midnight UTC keeps its written day.
  const isAsWritten = !/T.*(Z|[+-]\d\d:?\d\d)$/.test(text) || /T00:00:00(\.0+)?Z$/.test(text);
  return isAsWritten ? text.slice(0, 10) : format(moment, 'yyyy-MM-dd');
}

function storedTime(text: string): string | undefined {
  const [, hours, minutes, seconds = '00'] =
    /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (hours && minutes) return `${hours.padStart(2, '0')}:${minutes}:${seconds}`;
  const moment = momentIn(text);
  return moment && format(moment, 'HH:mm:ss');
}

/** By property kind. */
export const DATE_TIME_FORMATS = new Map<string, Form>([
  ['DATE', { example: 'a date such as 2026-12-31', stored: storedDate }],
  [
    'DATE_TIME',
    {
      example: 'a date and time such as 2026-12-31 14:30',
      stored: (text) => momentIn(text)?.toISOString(),
    },
  ],
  ['TIME', { example: 'a time such as 14:30', stored: storedTime }],
]);
