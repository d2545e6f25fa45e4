// The tables for a terminal. A line is printed as soon as it is measured.
import { LIST_PEERS } from './contestants.mjs';
import { bestPeer, figure, firstRunMark, KINDS, marks, MARKS_KEY, megabytes } from './figures.mjs';

/** Prints the heads, and gives the function that prints a line. A column is a head and a function of the result. */
function printer(title, columns) {
  const widths = columns.map(([head]) => (head.includes('best') ? 21 : Math.max(head.length, 8)));
  const print = (name, cells) => {
    console.log([name.padEnd(18), ...cells.map((cell, i) => cell.padStart(widths[i]))].join(' ').trimEnd());
  };
  console.log(`\n${title}`);
  print(
    '',
    columns.map(([head]) => head),
  );
  return (name, result) =>
    print(
      name,
      columns.map(([, cellOf]) => cellOf(result)),
    );
}

const multiple = (times, name) => figure(times[name] / times.hand);

const marked = (times, name, marksOf) => multiple(times, name) + marksOf(times, name).padEnd(2);

function peerCell(times, peers) {
  const peer = bestPeer(times, peers);
  return peer ? `${peer} ${multiple(times, peer)}` : '';
}

export function rowPrinter({ builds, firstBuilds, withPeers, withFirst }) {
  const columns = [['hand µs', ({ busy }) => figure(busy.hand / 1000)]];
  for (const { name } of builds) columns.push([name, ({ busy }) => marked(busy, name, marks)]);
  if (withPeers) {
    for (const { title, peers } of KINDS) columns.push([title.toLowerCase(), ({ busy }) => peerCell(busy, peers)]);
  }
  if (withFirst) {
    columns.push(['1st hand µs', ({ first }) => figure(first.hand / 1000)]);
    for (const { name } of firstBuilds) columns.push([`1st ${name}`, ({ first }) => marked(first, name, firstRunMark)]);
    if (withPeers) columns.push(['1st best peer', ({ first }) => peerCell(first)]);
  }
  return printer(`Multiples of hand-written code${withPeers ? `. ${MARKS_KEY}` : ''}`, columns);
}

export function listPrinter(contestants) {
  const base = (times) => times[bestPeer(times, LIST_PEERS)];
  return printer(
    'Sorted lists: milliseconds, and multiples of the best peer',
    contestants.flatMap(({ name }) => [
      [`${name} ms`, (times) => figure(times[name] / 1e6)],
      ['×', (times) => figure(times[name] / base(times))],
    ]),
  );
}

export function growthPrinter(contestants) {
  return printer(
    'At ten times the size: how time grows, and peak MB before and after',
    contestants.flatMap(({ name }) => [
      [`${name} ×`, ({ small, large }) => figure(large.times[name] / small.times[name])],
      ['MB', ({ small }) => megabytes(small.peaks[name])],
      ['MB at 10', ({ large }) => megabytes(large.peaks[name])],
    ]),
  );
}

export const importPrinter = () =>
  printer('Importing each library in a new process', [['ms', (ns) => figure(ns / 1e6)]]);

export function jobPrinter(contestants, { showsPeaks, showsBytes }) {
  const others = contestants.filter(({ name }) => name !== 'hand');
  const each = (unit, cellOf) =>
    contestants.map(({ name }) => [`${name} ${unit}`, (results) => cellOf(results[name] ?? {})]);
  return printer('Jobs: multiples of hand-written code', [
    ['hand ms', ({ hand }) => figure(hand.ns / 1e6)],
    ...others.map(({ name }) => [name, (results) => figure(results[name]?.ns / results.hand.ns)]),
    ...(showsPeaks ? each('MB', ({ peak }) => megabytes(peak)) : []),
    ...(showsBytes ? each('kB', ({ bytesRead }) => figure(bytesRead / 1024)).slice(0, 2) : []),
  ]);
}

export const requestPrinter = () =>
  printer(
    'Requests / rows fetched',
    ['least', 'lazinq', 'ix'].map((name) => [name.padStart(12), (result) => result[name].join(' / ')]),
  );
