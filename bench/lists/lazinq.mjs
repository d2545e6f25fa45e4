const { SortedList } = await import(process.env.LAZINQ_ENTRY);

export const steps = SortedList && {
  add(readings) {
    const list = new SortedList([], { key: (reading) => reading.time });
    for (const reading of readings) list.add(reading);
    return list;
  },
  find(list, times) {
    let sum = 0;
    for (const time of times) sum += list.floor(time).value;
    return sum;
  },
  scan(list, ranges) {
    let sum = 0;
    for (const { start, end } of ranges) sum += list.within({ gte: start, lt: end }).sum((reading) => reading.value);
    return sum;
  },
  remove(list, readings) {
    for (const reading of readings) list.delete(reading);
  },
  roll(list, readings) {
    for (const reading of readings) {
      list.add(reading);
      list.deleteAt(0);
    }
  },
  contents: (list) => [...list],
};
