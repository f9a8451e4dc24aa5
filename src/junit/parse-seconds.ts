/**
 * A `time` in the writer's locale: `2,500.75`, `2.500,75`, `0,25` or `1.5E1`. A lone comma is a decimal mark, as
 * `1,234` is far more often a second and a bit than twenty minutes. A time only ever changes what runs first.
 */
export function parseSeconds(time: string): number | undefined {
  if (time === '' || time.length > 100) return undefined;
  let text = time;
  if (!/^\d+(\.\d+)?$/.test(text)) {
    text = text.replace(/[\s'’]|s\s*$/g, '');
    if (/^\d{1,3}(,\d{3})+\.\d*$|^\d{1,3}(,\d{3}){2,}$/.test(text)) text = text.replaceAll(',', '');
    else if (/^\d{1,3}(\.\d{3})+,\d*$|^\d{1,3}(\.\d{3}){2,}$/.test(text)) text = text.replaceAll('.', '');
    text = text.replace(',', '.');
    if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  }
  const seconds = Number(text);
  return Number.isFinite(seconds) ? seconds : undefined;
}
