// What the rows' user already has, whichever library they choose. Each serves one row.

export function* generate(items) {
  for (const item of items) yield item;
}

export async function* stream(items) {
  for (const item of items) yield item;
}

export const above = (field, limit) => (row) => row[field] > limit;

export const pluck = (field) => (row) => row[field];

export const wordsOf = (movie) => String(movie.Title).toLowerCase().split(' ');

export const pointsFor = (scored, conceded) => (scored > conceded ? 3 : Number(scored === conceded));

export const sidesOf = (match) => [
  { team: match.home_team, points: pointsFor(match.home_score, match.away_score) },
  { team: match.away_team, points: pointsFor(match.away_score, match.home_score) },
];
