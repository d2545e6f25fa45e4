import { makeTrips } from '../data.mjs';
import { generate } from '../given.mjs';
import { entryPoint } from './lazinq.mjs';

const { from } = await entryPoint('node');
const { count, sum } = await entryPoint('aggregators');

export const inputFor = () => makeTrips(500_000);

const IDS = Array.from({ length: 100 }, (_, i) => i * 499);

function joinByHand(trips) {
  const tripsOf = new Map(IDS.map((id) => [id, []]));
  for (const trip of trips) tripsOf.get(trip.customer)?.push(trip);
  return IDS.flatMap((id) => tripsOf.get(id).map((trip) => [id, trip]));
}

const join = (trips) =>
  from(IDS)
    .join(
      trips,
      (id) => id,
      (trip) => trip.customer,
    )
    .toArray();

export const jobs = {
  fourParts: {
    hand(trips) {
      const groups = new Map();
      for (const { origin, destination, day, carrier, fare } of trips) {
        const text = `${origin}|${destination}|${day}|${carrier}`;
        let group = groups.get(text);
        if (!group) groups.set(text, (group = { key: [origin, destination, day, carrier], trips: 0, fares: 0 }));
        group.trips++;
        group.fares += fare;
      }
      return [...groups.values()];
    },
    lazinq: (trips) =>
      from(trips)
        .summarizeBy((t) => [t.origin, t.destination, t.day, t.carrier], { trips: count(), fares: sum((t) => t.fare) })
        .toArray(),
  },
  twoFields: {
    hand(trips) {
      const seen = new Set();
      return trips.filter(({ customer, carrier }) => seen.size < seen.add(`${customer}|${carrier}`).size);
    },
    lazinq: (trips) =>
      from(trips)
        .distinctBy(({ customer, carrier }) => ({ customer, carrier }))
        .toArray(),
  },
  twoParts: {
    hand(trips) {
      const groups = new Map();
      for (const { origin, destination, fare } of trips) {
        const text = `${origin}|${destination}`;
        let group = groups.get(text);
        if (!group) groups.set(text, (group = { key: [origin, destination], trips: 0, fares: 0 }));
        group.trips++;
        group.fares += fare;
      }
      return [...groups.values()];
    },
    lazinq: (trips) =>
      from(trips)
        .summarizeBy((t) => [t.origin, t.destination], { trips: count(), fares: sum((t) => t.fare) })
        .toArray(),
  },
  lopsidedJoin: { hand: joinByHand, lazinq: join },
  lopsidedGenerator: { hand: (trips) => joinByHand(generate(trips)), lazinq: (trips) => join(generate(trips)) },
};
