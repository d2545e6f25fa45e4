// A first page with no `next` may be the only one, or an API's own answer that was passed on as it came.

type Field = readonly [path: string, name: string, value: unknown];

const SAYS_MORE = /^(has(more|next)(pages?|items|results)?|more|(is)?truncated)$/;
const SAYS_LAST = /^(is)?(last(page)?|done)$/;
const CURSOR = /next|after|marker|continu|evaluated|bookmark|scrollid|^(end)?cursor$|pagetoken/;
const TOTAL = /^total(count|items|results|elements|rows|records|size|hits)?$/;
const PAGES = /^(totalpages|pagecount)$/;

/** Those of the page, and of records in it such as `pageInfo`. A name is in lower case, with no `_` or `-`. */
function* fieldsOf(record: object, prefix: string = '', levels: number = 3): Generator<Field> {
  for (const [field, value] of Object.entries(record)) {
    if (field === 'items') continue;
    yield [prefix + field, field.toLowerCase().replace(/[_-]/g, ''), value];
    const isRecord = Object.prototype.toString.call(value) === '[object Object]';
    if (isRecord && levels > 1) yield* fieldsOf(value as object, `${prefix}${field}.`, levels - 1);
  }
}

/** The path of a field which shows that more items follow the `given` ones. */
export function signOfMore(page: object, given: number): string | undefined {
  const fields = Array.from(fieldsOf(page));
  const flag = fields.find(
    ([, name, value]) => typeof value === 'boolean' && (SAYS_MORE.test(name) || SAYS_LAST.test(name)),
  );
  // A flag settles it: the last page of a GraphQL connection still has an `endCursor`.
  if (flag) return flag[2] === SAYS_MORE.test(flag[1]) ? flag[0] : undefined;
  const totals = fields.filter(([, name]) => TOTAL.test(name) || PAGES.test(name));
  const isAbove = ([, name, value]: Field): boolean => Number(value) > (PAGES.test(name) ? 1 : given);
  const isCursor = ([, name, value]: Field): boolean => CURSOR.test(name) && Boolean(value);
  return (totals.length > 0 ? totals.find(isAbove) : fields.find(isCursor))?.[0];
}
