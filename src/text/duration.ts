import { numeral } from './wording.js';

/** At most two units, rounded to the smaller: `250 ms`, `2.5 s`, `12 min 30 s`, `2 h 5 min`, `1,150 h`. */
export function formatDuration(seconds: number): string {
  if (!(seconds > 0)) return '0 s';
  if (seconds < 0.9995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 10) return `${Math.round(seconds * 10) / 10} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return twoUnits(whole, 'min', 's');
  const minutes = Math.round(seconds / 60);
  return minutes < 6000 ? twoUnits(minutes, 'h', 'min') : `${numeral(Math.round(seconds / 3600))} h`;
}

function twoUnits(amount: number, large: string, small: string): string {
  const rest = amount % 60;
  return `${(amount - rest) / 60} ${large}${rest === 0 ? '' : ` ${rest} ${small}`}`;
}
