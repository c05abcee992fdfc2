const RELATIVE = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

/** Such as "in 2 hours" or "5 seconds ago". */
export function timeText(time: number, now: number): string {
  const seconds = Math.round((time - now) / 1000);
  if (Math.abs(seconds) < 60) return RELATIVE.format(seconds, 'second');
  const minutes = Math.round(seconds / 60);
  if (Math.abs(minutes) < 90) return RELATIVE.format(minutes, 'minute');
  return RELATIVE.format(Math.round(minutes / 60), 'hour');
}
