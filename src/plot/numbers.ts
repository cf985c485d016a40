const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A number as a reader of that language writes it, to so many significant digits. Whole digits are never rounded. */
export function formatNumber(value: number, lang: string, digits = 3, asPower = false): string {
  if (Number.isNaN(value)) return '—';
  const size = Math.abs(value);
  const sign = value < 0 ? '−' : '';
  if (size === Infinity) return `${sign}∞`;
  const local = (text: string): string => (lang === 'fr' ? text.replace('.', ',') : text);
  if (size && (asPower || size >= 1e6 || size < 1e-4)) {
    const [mantissa, exponent] = size.toExponential(digits - 1).split('e');
    const power = String(+exponent).replace(/./g, (figure) => RAISED[+figure] ?? '⁻');
    return `${sign}${+mantissa === 1 ? '' : `${local(String(+mantissa))}×`}10${power}`;
  }
  const plain = String(size >= 10 ** digits ? Math.round(size) : +size.toPrecision(digits));
  return sign + local(size >= 1e4 ? plain.replace(/\d{3}(?=\.|$)/, '\u202f$&') : plain);
}

/** Reads a number typed with either decimal mark. Anything else, an empty text included, gives NaN. */
export function parseNumber(typed: string): number {
  const text = typed.replace(/\s/g, '').replace(/[−–]/g, '-').replaceAll(',', '.');
  const parts = text.split('/');
  if (parts.length > 2 || !parts.every((part) => /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(part))) return NaN;
  const value = +parts[0] / +(parts[1] ?? 1);
  return Number.isFinite(value) ? value + 0 : NaN;
}

export const clamp = (value: number, range: readonly [number, number]): number =>
  Math.min(range[1], Math.max(range[0], value));

/** The nearest multiple of `step`, without the dust of binary fractions. */
export const roundTo = (value: number, step: number): number => +(Math.round(value / step) * step).toPrecision(12) + 0;
