const NUMERAL = /^(-?)(?:(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,16}))?|Infinity)$/i;

/** The number `sign * 0.digits * 10 ** exponent`, with no zero at either end of its digits. */
export interface Numeral {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

/** Reads a decimal number, such as `-1.5e+21`, and loses no digit. Any other text gives undefined. */
export function parseNumeral(text: string): Numeral | undefined {
  const parts = NUMERAL.exec(text);
  if (parts === null) return undefined;
  const [, minus, whole, fraction = '', exponent = '0'] = parts;
  const sign = minus ? -1 : 1;
  if (whole === undefined) return { sign, digits: '1', exponent: Number.MAX_VALUE };
  const digits = whole + fraction;
  let start = 0;
  let end = digits.length;
  while (start < end && digits[start] === '0') start++;
  while (start < end && digits[end - 1] === '0') end--;
  if (start === end) return { sign: 0, digits: '', exponent: 0 };
  return { sign, digits: digits.slice(start, end), exponent: Number(exponent) + whole.length - start };
}

/** One spelling for each number, so that `-0` meets `0`, and `1500.0` meets `1.5e+3`. Other text is kept. */
export function normalizeNumeral(text: string): string {
  const numeral = parseNumeral(text);
  return numeral ? `${numeral.sign}.${numeral.digits}e${numeral.exponent}` : text;
}

export function isPastSafeIntegers(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export function compareTexts(a: string, b: string): number {
  return a < b ? -1 : a === b ? 0 : 1;
}

export function compareNumerals(a: Numeral, b: Numeral): number {
  return a.sign - b.sign || a.sign * (a.exponent - b.exponent || compareTexts(a.digits, b.digits));
}
