import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { above, generate, pluck, pointsFor, stream, wordsOf } from '../given.mjs';

// Loops over long arrays are indexed: on a first run that is faster than for...of.
export const rows = {
  maxBy4(flights) {
    let best = flights[0];
    for (let i = 1; i < flights.length; i++) if (flights[i].delay > best.delay) best = flights[i];
    return best;
  },
  any8(flights) {
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 60) return true;
    return false;
  },
  first8(flights) {
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 30) return flights[i];
    return undefined;
  },
  all8(flights) {
    for (let i = 0; i < flights.length; i++) if (flights[i].delay >= 60) return false;
    return true;
  },
  count8(flights) {
    let count = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) count++;
    return count;
  },
  min8(flights) {
    let least = flights[0].distance;
    for (let i = 1; i < flights.length; i++) if (flights[i].distance < least) least = flights[i].distance;
    return least;
  },
  whereSum8(flights) {
    let sum = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) sum += flights[i].distance;
    return sum;
  },
  selectLast8: (flights) => flights[flights.length - 1].destination,
  whereSelect16(flights) {
    const origins = [];
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) origins.push(flights[i].origin);
    return origins;
  },
  forOf16(flights) {
    let sum = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) sum += flights[i].distance;
    return sum;
  },
  distinct20(flights) {
    const origins = new Set();
    for (let i = 0; i < flights.length; i++) origins.add(flights[i].origin);
    return [...origins];
  },
  topThree12(flights) {
    const top = [];
    for (let i = 0; i < flights.length; i++) {
      const f = flights[i];
      let place = top.length;
      for (; place > 0 && top[place - 1].distance > f.distance; place--) if (place < 3) top[place] = top[place - 1];
      if (place < 3) top[place] = f;
    }
    return top;
  },
  orderBy30: (flights) => flights.toSorted((a, b) => a.distance - b.distance),
  groupSum30(flights) {
    const sums = new Map();
    for (const f of flights) sums.set(f.origin, (sums.get(f.origin) ?? 0) + f.distance);
    return [...sums];
  },
  page50(flights) {
    const page = [];
    let matches = 0;
    for (let i = 0; i < flights.length && page.length < 10; i++) {
      if (flights[i].distance > 400 && ++matches > 5) page.push(flights[i]);
    }
    return page;
  },
  selectPage50(flights) {
    const page = [];
    let matches = 0;
    for (let i = 0; i < flights.length && page.length < 10; i++) {
      const km = flights[i].distance * 1.609;
      if (km > 600 && ++matches > 5) page.push(km);
    }
    return page;
  },

  nestedTerminals(routes) {
    const sums = [];
    for (const { flights } of routes) {
      let late = false;
      for (let i = 0; i < flights.length && !late; i++) late = flights[i].delay > 30;
      if (!late) continue;
      let sum = 0;
      for (let i = 0; i < flights.length; i++) sum += flights[i].delay;
      sums.push(sum);
    }
    return sums;
  },
  nestedSelectMany(routes) {
    const dates = [];
    for (const { flights } of routes) {
      for (let i = 0; i < flights.length; i++) if (flights[i].delay > 15) dates.push(flights[i].date);
    }
    return dates;
  },

  fewGroups(zipcodes) {
    const states = new Map();
    for (let i = 0; i < zipcodes.length; i++) {
      const z = zipcodes[i];
      let state = states.get(z.state);
      if (!state) {
        state = { count: 0, sum: 0, east: -Infinity };
        states.set(z.state, state);
      }
      state.count++;
      state.sum += z.latitude;
      if (z.longitude > state.east) state.east = z.longitude;
    }
    return Array.from(states, ([key, { count, sum, east }]) => [key, count, sum / count, east]);
  },
  manyGroups(zipcodes) {
    const cities = new Map();
    for (let i = 0; i < zipcodes.length; i++) {
      const z = zipcodes[i];
      const city = cities.get(z.city);
      if (city) {
        city.count++;
        if (z.latitude > city.north) city.north = z.latitude;
      } else {
        cities.set(z.city, { city: z.city, count: 1, north: z.latitude });
      }
    }
    return [...cities.values()];
  },
  topOfEach(flights) {
    const tops = new Map();
    for (let i = 0; i < flights.length; i++) {
      const f = flights[i];
      let top = tops.get(f.origin);
      if (!top) {
        top = [];
        tops.set(f.origin, top);
      }
      let place = top.length;
      while (place > 0 && top[place - 1].delay < f.delay) place--;
      if (place === 3) continue;
      top.splice(place, 0, f);
      if (top.length > 3) top.pop();
    }
    return [...tops.values()];
  },
  countBy(flights) {
    const counts = new Map();
    for (let i = 0; i < flights.length; i++) {
      const { destination } = flights[i];
      counts.set(destination, (counts.get(destination) ?? 0) + 1);
    }
    return [...counts];
  },
  joinLargeSmall(flights, airports) {
    const byCode = new Map();
    for (let i = 0; i < airports.length; i++) byCode.set(airports[i].iata, airports[i]);
    const joined = [];
    for (let i = 0; i < flights.length; i++) {
      const airport = byCode.get(flights[i].origin);
      if (airport) joined.push({ city: airport.city, delay: flights[i].delay });
    }
    return joined;
  },
  joinSmallLarge(airports, flights) {
    const byOrigin = new Map();
    for (const airport of airports) byOrigin.set(airport.iata, []);
    for (let i = 0; i < flights.length; i++) byOrigin.get(flights[i].origin)?.push(flights[i]);
    const joined = [];
    for (const airport of airports) {
      for (const f of byOrigin.get(airport.iata)) joined.push({ name: airport.name, date: f.date });
    }
    return joined;
  },
  groupByPair(flights) {
    const byOrigin = new Map();
    const routes = [];
    for (let i = 0; i < flights.length; i++) {
      const { origin, destination, delay } = flights[i];
      let byDestination = byOrigin.get(origin);
      if (!byDestination) {
        byDestination = new Map();
        byOrigin.set(origin, byDestination);
      }
      let route = byDestination.get(destination);
      if (!route) {
        route = { origin, destination, delay: 0 };
        byDestination.set(destination, route);
        routes.push(route);
      }
      route.delay += delay;
    }
    return routes;
  },
  distinctByPair(zipcodes) {
    const seen = new Map();
    const firsts = [];
    for (let i = 0; i < zipcodes.length; i++) {
      const z = zipcodes[i];
      let counties = seen.get(z.state);
      if (!counties) {
        counties = new Set();
        seen.set(z.state, counties);
      }
      if (counties.has(z.county)) continue;
      counties.add(z.county);
      firsts.push(z);
    }
    return firsts;
  },
  distinct: (cities) => [...new Set(cities)],
  except(cities, others) {
    const left = new Set(cities);
    for (let i = 0; i < others.length; i++) left.delete(others[i]);
    return [...left];
  },

  set(flights) {
    const origins = [];
    for (const f of flights) if (f.delay > 0) origins.push(f.origin);
    return origins;
  },
  map(zipcodes) {
    const zips = [];
    for (const [zip, z] of zipcodes) if (z.latitude > 40) zips.push(zip);
    return zips;
  },
  generator(flights) {
    let sum = 0;
    for (const f of generate(flights)) if (f.delay > 0) sum += f.distance;
    return sum;
  },
  factory(flights) {
    const late = above('delay', 0);
    const far = above('distance', 500);
    const delayOf = pluck('delay');
    let sum = 0;
    for (let i = 0; i < flights.length; i++) if (late(flights[i]) && far(flights[i])) sum += delayOf(flights[i]);
    return sum;
  },

  whereSelectSum(flights) {
    let sum = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) sum += flights[i].distance * 1.609;
    return sum;
  },
  whereSelectToArray(flights) {
    const distances = [];
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) distances.push(flights[i].distance);
    return distances;
  },
  sum(numbers) {
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += numbers[i];
    return sum;
  },
  maxBy(flights) {
    let best = flights[0];
    for (let i = 1; i < flights.length; i++) if (flights[i].delay > best.delay) best = flights[i];
    return best;
  },
  whereTakeLast(flights) {
    const latest = [];
    for (let i = flights.length - 1; i >= 0 && latest.length < 20; i--) {
      if (flights[i].delay > 0) latest.push(flights[i]);
    }
    return latest.reverse();
  },
  anyNoMatch(flights) {
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 2000) return true;
    return false;
  },
  rareCount(flights) {
    let count = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 450) count++;
    return count;
  },
  rareToArray(flights) {
    const late = [];
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 450) late.push(flights[i]);
    return late;
  },
  rareTakeLast(flights) {
    const latest = [];
    for (let i = flights.length - 1; i >= 0 && latest.length < 20; i--) {
      if (flights[i].delay > 450) latest.push(flights[i]);
    }
    return latest.reverse();
  },
  topTen(flights) {
    const top = [];
    for (let i = 0; i < flights.length; i++) {
      const f = flights[i];
      let place = top.length;
      while (place > 0 && top[place - 1].delay > f.delay) place--;
      if (place === 10) continue;
      top.splice(place, 0, f);
      if (top.length > 10) top.pop();
    }
    return top;
  },
  sortTwoKeys: (flights) =>
    flights.toSorted((a, b) => {
      if (a.origin === b.origin) return b.delay - a.delay;
      return a.origin < b.origin ? -1 : 1;
    }),
  forOf(flights) {
    let sum = 0;
    for (let i = 0; i < flights.length; i++) if (flights[i].delay > 0) sum += flights[i].distance;
    return sum;
  },
  async fileLines(path) {
    let count = 0;
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) {
      if (line.startsWith('WARN')) count++;
    }
    return count;
  },
  async pages(pages) {
    let sum = 0;
    for await (const page of stream(pages)) for (const f of page) if (f.delay > 0) sum += f.distance;
    return sum;
  },
  async async(flights) {
    let sum = 0;
    for await (const f of stream(flights)) if (f.delay > 0) sum += f.distance;
    return sum;
  },

  reportFew(flights) {
    const groups = new Map();
    for (let i = 0; i < flights.length; i++) {
      const { origin: key, delay, distance } = flights[i];
      let group = groups.get(key);
      if (!group) {
        group = { key, flights: 0, miles: 0, mean: 0, best: delay, worst: delay };
        groups.set(key, group);
      }
      group.flights++;
      group.miles += distance;
      group.mean += delay;
      if (delay < group.best) group.best = delay;
      if (delay > group.worst) group.worst = delay;
    }
    const report = [...groups.values()];
    for (const group of report) group.mean /= group.flights;
    return report;
  },
  reportMany(flights) {
    const groups = new Map();
    for (let i = 0; i < flights.length; i++) {
      const { date: key, delay, distance } = flights[i];
      let group = groups.get(key);
      if (!group) {
        group = { key, flights: 0, miles: 0, mean: 0, best: delay, worst: delay };
        groups.set(key, group);
      }
      group.flights++;
      group.miles += distance;
      group.mean += delay;
      if (delay < group.best) group.best = delay;
      if (delay > group.worst) group.worst = delay;
    }
    const report = [...groups.values()];
    for (const group of report) group.mean /= group.flights;
    return report;
  },
  movingMean(prices) {
    const means = [];
    let sum = 0;
    for (let i = 0; i < prices.length; i++) {
      sum += prices[i].close;
      if (i >= 20) sum -= prices[i - 20].close;
      means.push(sum / Math.min(i + 1, 20));
    }
    return means;
  },

  genreRatings(movies) {
    const genres = new Map();
    for (const { 'Major Genre': genre, 'IMDB Rating': rating } of movies) {
      if (genre === null || rating === null) continue;
      let total = genres.get(genre);
      if (!total) {
        total = { count: 0, sum: 0 };
        genres.set(genre, total);
      }
      total.count++;
      total.sum += rating;
    }
    const ratings = [];
    for (const [genre, { count, sum }] of genres) if (count >= 20) ratings.push({ genre, rating: sum / count });
    return ratings.sort((a, b) => b.rating - a.rating);
  },
  topDirectors(movies) {
    const grosses = new Map();
    for (const { Director: director, 'Worldwide Gross': gross } of movies) {
      if (director !== null) grosses.set(director, (grosses.get(director) ?? 0) + (gross ?? 0));
    }
    return [...grosses].sort((a, b) => b[1] - a[1]).slice(0, 10);
  },
  titleWords(movies) {
    const counts = new Map();
    for (const movie of movies) {
      for (const word of wordsOf(movie)) if (word.length > 4) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, 20);
  },
  leagueTable(matches) {
    const points = new Map();
    for (const m of matches) {
      if (m.home_score === null) continue;
      points.set(m.home_team, (points.get(m.home_team) ?? 0) + pointsFor(m.home_score, m.away_score));
      points.set(m.away_team, (points.get(m.away_team) ?? 0) + pointsFor(m.away_score, m.home_score));
    }
    return [...points].sort((a, b) => b[1] - a[1]);
  },
  movingAverage(prices) {
    const averages = [];
    for (let end = 20; end <= prices.length; end++) {
      let sum = 0;
      for (let i = end - 20; i < end; i++) sum += prices[i].close;
      averages.push(sum / 20);
    }
    return averages;
  },
  sharpFalls(prices) {
    const dates = [];
    for (let i = 1; i < prices.length; i++)
      if (prices[i].close < prices[i - 1].close * 0.98) dates.push(prices[i].date);
    return dates;
  },
  longestSpell(days) {
    let longest = { weather: '', days: 0 };
    let start = 0;
    for (let i = 1; i <= days.length; i++) {
      if (i < days.length && days[i].weather === days[start].weather) continue;
      if (i - start > longest.days) longest = { weather: days[start].weather, days: i - start };
      start = i;
    }
    return longest;
  },
  dailyRange(hours) {
    const ranges = [];
    for (let start = 0; start < hours.length; start += 24) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < start + 24 && i < hours.length; i++) {
        const { temperature } = hours[i];
        if (temperature < low) low = temperature;
        if (temperature > high) high = temperature;
      }
      ranges.push(high - low);
    }
    return ranges;
  },
  speciesByState(strikes) {
    const states = new Map();
    for (const { state, species } of strikes) {
      const seen = states.get(state);
      if (seen) seen.add(species);
      else states.set(state, new Set([species]));
    }
    return Array.from(states, ([state, seen]) => [state, seen.size]);
  },
  jobChanges(jobs) {
    const before = new Map();
    for (const j of jobs) if (j.year === 1950 && j.count > 0) before.set(`${j.job}|${j.sex}`, j);
    const changes = [];
    for (const j of jobs) {
      if (j.year === 2000) changes.push([j.job, j.sex, j.count - (before.get(`${j.job}|${j.sex}`)?.count ?? 0)]);
    }
    return changes;
  },
};
