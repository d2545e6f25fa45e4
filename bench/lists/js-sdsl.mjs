import { OrderedMap } from 'js-sdsl';

export const steps = {
  add(readings) {
    const map = new OrderedMap([], (a, b) => a - b);
    for (const reading of readings) map.setElement(reading.time, reading);
    return map;
  },
  find(map, times) {
    let sum = 0;
    for (const time of times) sum += map.reverseLowerBound(time).pointer[1].value;
    return sum;
  },
  scan(map, ranges) {
    let sum = 0;
    for (const { start, end } of ranges) {
      const stop = map.lowerBound(end);
      for (const at = map.lowerBound(start); !at.equals(stop); at.next()) sum += at.pointer[1].value;
    }
    return sum;
  },
  remove(map, readings) {
    for (const reading of readings) map.eraseElementByKey(reading.time);
  },
  roll(map, readings) {
    for (const reading of readings) {
      map.setElement(reading.time, reading);
      map.eraseElementByIterator(map.begin());
    }
  },
  contents(map) {
    const readings = [];
    map.forEach(([, reading]) => readings.push(reading));
    return readings;
  },
};
