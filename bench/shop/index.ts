// A web shop as its topics would hold it: nested JSON with optional keys, UUIDs, decimals, text beyond Latin-1, and
// Debezium's change events. Of 100 events, 76 are clicks, 15 changes to orders, 5 payments and 4 changes to customers.
import { type AddLine, type Below, START, timeText, type Workload } from '../workload';

const COUNTRIES = ['DE', 'US', 'CN', 'BR', 'JP', 'IN', 'FR', 'NL'];
const TYPES = ['view', 'view', 'view', 'search', 'add_to_cart', 'checkout'];
const WORDS = [
  'oak',
  'brass',
  '胡桃木',
  'café',
  'lamp',
  'стул',
  'print',
  '時計',
  'vase',
  '24" mirror',
  'rug',
  'desk',
];
const TIERS = ['basic', 'silver', 'gold'];
const [CLICK, SESSION, ORDER, PAYMENT, CUSTOMER] = [1, 2, 3, 4, 5];

type Row = Readonly<Record<string, string | number>>;

interface Order {
  readonly n: number;
  readonly row: Row;
}

function scrambled(kind: number, n: number, word: number): string {
  let x = Math.imul(n, 0x9e3779b1) + Math.imul(kind * 4 + word, 0x7f4a7c15);
  x = Math.imul(x ^ (x >>> 16), 0x45d9f3b);
  x = Math.imul(x ^ (x >>> 16), 0x45d9f3b);
  return ((x ^ (x >>> 16)) >>> 0).toString(16).padStart(8, '0');
}

function uuid(kind: number, n: number): string {
  const [a, b, c, d] = [0, 1, 2, 3].map((word) => scrambled(kind, n, word));
  return `${a}-${b.slice(0, 4)}-4${b.slice(5)}-a${c.slice(1, 4)}-${c.slice(4)}${d}`;
}

const customerId = (n: number): string => `cus_${scrambled(CUSTOMER, n, 0)}${scrambled(CUSTOMER, n, 1)}`;

function change(table: string, before: Row | null, after: Row, now: number, position: number): string {
  const source = {
    version: '2.7.0.Final',
    connector: 'postgresql',
    name: 'shop',
    ts_ms: now,
    db: 'shop',
    schema: 'public',
    table,
    txId: position,
    lsn: position * 184,
  };
  return JSON.stringify({
    before,
    after,
    source,
    op: before ? 'u' : 'c',
    ts_ms: now + 12,
    transaction: null,
  });
}

function generate(events: number, perSecond: number, below: Below, add: AddLine): void {
  const pick = (list: readonly string[]): string => list[below(list.length)];
  const money = (most: number): number => (100 + below(most * 100)) / 100;
  const customers: Row[] = [];
  const [placed, paid]: Order[][] = [[], []];
  let [clicks, orders, payments] = [0, 0, 0];
  let lastClick: string | undefined;
  const takeOld = (queue: Order[]): Order => queue.splice(below(Math.min(queue.length, 200)), 1)[0];

  function changeCustomer(now: number, event: number): void {
    const n = customers.length === 0 || below(4) ? customers.length : below(customers.length);
    const before = customers.at(n) ?? null;
    customers[n] = {
      name: `${pick(WORDS)} ${n}`,
      country: pick(COUNTRIES),
      ...before,
      customer_id: customerId(n),
      tier: pick(TIERS),
      updated_at: timeText(now),
    };
    add('customers.json', n, change('customers', before, customers[n], now, event));
  }

  function changeOrder(order: Order, status: string, now: number, event: number): Order {
    const after = { ...order.row, status, updated_at: timeText(now) };
    add('orders.json', order.n, change('orders', status === 'placed' ? null : order.row, after, now, event));
    return { n: order.n, row: after };
  }

  function place(now: number, event: number): void {
    const row = {
      order_id: uuid(ORDER, ++orders),
      customer_id: customerId(below(customers.length)),
      amount: money(900),
      currency: 'EUR',
    };
    placed.push(changeOrder({ n: orders, row }, 'placed', now, event));
  }

  function pay(now: number, event: number): void {
    const order = takeOld(placed);
    const { order_id, amount } = order.row;
    add(
      'payments.json',
      ++payments,
      JSON.stringify({
        payment_id: uuid(PAYMENT, payments),
        order_id,
        amount,
        method: { kind: pick(['card', 'wallet', 'transfer']) },
        paid_at: timeText(now),
      }),
    );
    paid.push(changeOrder(order, 'paid', now, event));
  }

  function click(now: number): void {
    if (lastClick && below(100) < 3) return add('clicks.json', clicks, lastClick);
    const visitor = Math.floor(++clicks / 12) + below(4000);
    lastClick = JSON.stringify({
      event_id: uuid(CLICK, clicks),
      session_id: uuid(SESSION, visitor),
      sent_ms: now - below(1500),
      type: pick(TYPES),
      customer: below(5) ? { id: customerId(visitor), country: COUNTRIES[visitor % COUNTRIES.length] } : null,
      page: {
        path: `/products/${below(2) ? below(50) : below(20000)}`,
        title: `${pick(WORDS)} ${pick(WORDS)}`,
        ...(below(3) === 0 && { referrer: `https://example.com/search?q=${below(5000)}` }),
      },
      ...(below(2) > 0 && {
        items: Array.from({ length: 1 + below(3) }, () => ({
          sku: `SKU-${below(20000)}`,
          price: money(200),
          quantity: 1 + below(3),
        })),
      }),
      context: JSON.stringify({ experiment: pick(['a', 'b', 'control']), score: below(1000) / 1000 }),
    });
    add('clicks.json', clicks, lastClick);
  }

  for (let event = 0; event < events; event++) {
    const now = START + Math.floor((event * 1000) / perSecond);
    if (event % 25 === 0) changeCustomer(now, event);
    else if (event % 20 === 1) place(now, event);
    else if (event % 20 === 6 && placed.length > 300) pay(now, event++);
    else if (event % 20 === 13 && paid.length > 300) changeOrder(takeOld(paid), 'shipped', now, event);
    else click(now);
  }
}

export const SHOP: Workload = { name: 'shop', usualEvents: 2_000_000, generate };
