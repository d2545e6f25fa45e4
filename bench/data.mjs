const REGIONS = ['north', 'south', 'east', 'west', 'centre', 'coast', 'hills', 'isles'];

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The same made-up orders for every library. Each input is made when it is first used. */
export function makeData(scale = 1) {
  const makeOrders = (count) => {
    const random = seeded(count);
    const below = (limit) => Math.floor(random() * limit);
    return Array.from({ length: count }, (_, id) => ({
      id,
      price: below(100_000) / 100 + 0.01,
      quantity: 1 + below(10),
      customer: below(500),
      region: REGIONS[below(REGIONS.length)],
      product: below(36 ** 6).toString(36),
    }));
  };
  const makers = {
    orders: () => makeOrders(100_000 * scale),
    few: () => makeOrders(16),
    streamed: () => makeOrders(20_000 * scale),
    customers: () => Array.from({ length: 500 }, (_, id) => ({ id, discount: (id % 20) / 100 })),
    numbers() {
      const random = seeded(1);
      const numbers = [];
      for (let i = 0; i < 1_000_000 * scale; i++) numbers.push(random() * 1000);
      return numbers;
    },
    floats: () => Float64Array.from(input('numbers')),
    words: () => input('orders').map((order) => order.product),
    set: () => new Set(input('orders')),
    text: () =>
      input('words')
        .map((word) => word[0])
        .join(''),
  };
  const made = {};
  const input = (name) => (made[name] ??= makers[name]());
  return input;
}

export async function* stream(items) {
  for (const item of items) yield item;
}
