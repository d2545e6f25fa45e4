export function countText(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}

export function msText(ms: number): string {
  return ms < 99.95 ? ms.toFixed(1) : countText(ms);
}

/** Such as `1 row` or `2,000 rows`. */
export function counted(count: number, noun: string): string {
  return `${countText(count)} ${noun}${Math.round(count) === 1 ? '' : 's'}`;
}
