import { stream } from '../data.mjs';
import { total } from '../workloads.mjs';

function* threeStages(orders) {
  for (let i = 0; i < orders.length; i++) {
    const order = orders[i];
    if (order.quantity <= 5) continue;
    const value = order.price * order.quantity;
    if (value > 100) yield value;
  }
}

// Each loop is written out, since a shared one would see two kinds of input and slow the baseline.
export const workloads = {
  whereSelectSum(orders) {
    let sum = 0;
    for (let i = 0; i < orders.length; i++) if (orders[i].quantity > 5) sum += orders[i].price * orders[i].quantity;
    return sum;
  },
  whereCount(orders) {
    let count = 0;
    for (let i = 0; i < orders.length; i++) if (orders[i].quantity > 5) count++;
    return count;
  },
  whereSelectToArray(orders) {
    const ids = [];
    for (let i = 0; i < orders.length; i++) if (orders[i].quantity > 5) ids.push(orders[i].id);
    return ids;
  },
  small(orders) {
    const ids = [];
    for (let i = 0; i < orders.length; i++) if (orders[i].quantity > 5) ids.push(orders[i].id);
    return ids;
  },
  sum(numbers) {
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += numbers[i];
    return sum;
  },
  average(numbers) {
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += numbers[i];
    return sum / numbers.length;
  },
  min(numbers) {
    let min = Infinity;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] < min) min = numbers[i];
    return min;
  },
  max(numbers) {
    let max = -Infinity;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] > max) max = numbers[i];
    return max;
  },
  sumFloats(numbers) {
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += numbers[i];
    return sum;
  },
  averageFloats(numbers) {
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += numbers[i];
    return sum / numbers.length;
  },
  minFloats(numbers) {
    let min = Infinity;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] < min) min = numbers[i];
    return min;
  },
  maxFloats(numbers) {
    let max = -Infinity;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] > max) max = numbers[i];
    return max;
  },
  maxBy(orders) {
    let best = orders[0];
    let highest = best.price;
    for (let i = 1; i < orders.length; i++) if (orders[i].price > highest) highest = (best = orders[i]).price;
    return best;
  },
  whereTakeLast(orders) {
    const found = [];
    for (let i = orders.length - 1; i >= 0 && found.length < 20; i--) if (orders[i].quantity > 5) found.push(orders[i]);
    return found.reverse();
  },
  topTen(orders) {
    const top = [];
    let limit = Infinity;
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      if (order.price >= limit) continue;
      let place = Math.min(top.length, 9);
      for (; place > 0 && top[place - 1].price > order.price; place--) top[place] = top[place - 1];
      top[place] = order;
      if (top.length === 10) limit = top[9].price;
    }
    return top;
  },
  sortNumbers: (orders) => orders.slice().sort((a, b) => a.customer - b.customer || b.price - a.price),
  sortStrings: (orders) =>
    orders.slice().sort((a, b) => {
      if (a.region !== b.region) return a.region < b.region ? -1 : 1;
      return a.product === b.product ? 0 : a.product < b.product ? 1 : -1;
    }),
  // It makes the groups, as groupBy does. Sums alone are the work of aggregateBy.
  groupSum(orders) {
    const groups = new Map();
    for (let i = 0; i < orders.length; i++) {
      const group = groups.get(orders[i].customer);
      if (group) group.push(orders[i]);
      else groups.set(orders[i].customer, [orders[i]]);
    }
    const sums = [];
    for (const [customer, group] of groups) {
      let sum = 0;
      for (let i = 0; i < group.length; i++) sum += group[i].price;
      sums.push([customer, sum]);
    }
    return sums;
  },
  countBy(orders) {
    const entries = new Map();
    for (let i = 0; i < orders.length; i++) {
      const entry = entries.get(orders[i].customer);
      if (entry) entry[1]++;
      else entries.set(orders[i].customer, [orders[i].customer, 1]);
    }
    return [...entries.values()];
  },
  distinct: (words) => [...new Set(words)],
  joinSum(orders, customers) {
    const byId = new Map();
    for (const customer of customers) byId.set(customer.id, customer);
    let sum = 0;
    for (let i = 0; i < orders.length; i++) {
      const customer = byId.get(orders[i].customer);
      if (customer) sum += orders[i].price * customer.discount;
    }
    return sum;
  },
  groupByPair(orders) {
    const groups = new Map();
    for (let i = 0; i < orders.length; i++) {
      const key = `${orders[i].region}|${orders[i].quantity}`;
      const group = groups.get(key);
      if (group) group.push(orders[i]);
      else groups.set(key, [orders[i]]);
    }
    return Array.from(groups.values(), (group) => group.length);
  },
  forOf: (orders) => total(threeStages(orders)),
  async asyncSum(orders) {
    let sum = 0;
    for await (const order of stream(orders)) if (order.quantity > 5) sum += order.price * order.quantity;
    return sum;
  },
  copyArray: (orders) => orders.slice(),
  copySet: (set) => Array.from(set),
  copyString: (text) => Array.from(text),
  delimited: (words) => words.join(','),
};
