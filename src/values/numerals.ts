const NUMERAL = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,16}))?$/i;

/** Whether a text is a decimal number, such as `-1.5e+21`. */
export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}

/** One spelling for each number, so that `-0` meets `0`, and `1500.0` meets `1.5e+3`. Other text is kept. */
export function normalizeNumeral(text: string): string {
  const parts = NUMERAL.exec(text);
  if (parts === null) return text;
  const [, sign, whole, fraction = '', exponent = '0'] = parts;
  const digits = whole + fraction;
  let start = 0;
  let end = digits.length;
  while (start < end && digits[start] === '0') start++;
  while (start < end && digits[end - 1] === '0') end--;
  if (start === end) return '0';
  return `${sign}0.${digits.slice(start, end)}e${Number(exponent) + whole.length - start}`;
}
