// Tables from the vega-datasets package. The flights are from the U.S. Bureau of Transportation
// Statistics, and the airports from the Federal Aviation Administration. It names no source for the movies.
import { createReadStream, readFileSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';

// Read from disk, since the package's own loader goes to the network.
const pathOf = (file) => new URL(`../node_modules/vega-datasets/data/${file}`, import.meta.url);

export function readJson(file) {
  return JSON.parse(readFileSync(pathOf(file), 'utf8'));
}

/** A Node stream of records. An error in reading the file comes out of that stream. */
export function streamCsv(file) {
  return pipeline(createReadStream(pathOf(file)), parse({ columns: true }), () => {});
}
