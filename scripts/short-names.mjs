import { transform } from 'esbuild';

/**
 * Properties that only the library uses, the commonest first. A user's minifier must leave every property
 * alone, so the build shortens these. A name is fit for the list if no built-in, export, string or compiled
 * loop has it, nor any object that a user gives or gets: a query's fields would clash with a user's own.
 */
const INTERNAL = `
  steps generate outcome title view followedBy finallyGives cached indexed others demand passes part depth wanted
  observer facts why note args inner does selector over awaits elementsOf openReturned finish complete covers planOf
  rest groupingOf failure cursor prepare compare overReversed answer act planned table queryOf isPulling custom
  combiner reversed keeping nested describe feed link sourceOf stepsOf through level rows fail time descending accept
  predicate discarded comparer byHash enter stated fromCount adopt onDemand needsPull record lookupOf iterate memoized
  callback parts build
`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnriosufcadhlpymgwbvxkqzjAOSEIMBTRNDLPCGFWUKJHXVYQZ';

function shortName(rank) {
  return (rank < LETTERS.length ? '' : LETTERS[Math.floor(rank / LETTERS.length) - 1]) + LETTERS[rank % LETTERS.length];
}

/** A Rollup plugin. Every file of both builds gets the same names, since they pass plans to each other. */
export function shortNames() {
  const options = {
    mangleProps: new RegExp(`^(${INTERNAL.join('|')})$`),
    mangleCache: Object.fromEntries(INTERNAL.map((name, rank) => [name, shortName(rank)])),
    sourcemap: true,
  };
  return { name: 'short-names', transform: (code) => transform(code, options) };
}
