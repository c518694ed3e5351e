// An online auction with Nexmark's proportions: of 50 events, 1 is a seller, 3 are lots and 46 are bids.
import { type AddLine, type Below, START, timeText, type Workload } from '../workload';

const CHANNELS = ['web', 'iOS', 'Android', 'partner', 'email', 'kiosk'];
const WORDS = [
  'oak',
  'brass',
  'walnut',
  'café',
  'lamp',
  'chair',
  'print',
  'clock',
  'vase',
  'mirror',
  'rug',
  'desk',
];

function csvLine(values: readonly (string | number)[]): string {
  return values.map((value) => (String(value).includes(',') ? `"${value}"` : value)).join(',');
}

function generate(events: number, perSecond: number, below: Below, add: AddLine): void {
  const recent = (count: number): number => Math.max(1, count - below(1000));
  const hot = (count: number): number => 1 + 100 * Math.floor((count - 1) / 100);
  const words = (n: number): string => Array.from({ length: n }, () => WORDS[below(WORDS.length)]).join(' ');
  let [sellers, lots, bids] = [0, 0, 0];
  for (let event = 0; event < events; event++) {
    const now = START + Math.floor((event * 1000) / perSecond);
    if (event % 50 === 0) {
      add(
        'sellers.csv',
        ++sellers,
        csvLine([
          sellers,
          words(2),
          `s${sellers}@example.com`,
          `region-${below(12)}`,
          timeText(now),
          words(18),
        ]),
      );
    } else if (event % 50 < 4) {
      const title = `${words(2)}, ${words(1)}`;
      add(
        'lots.csv',
        ++lots,
        csvLine([
          lots,
          recent(sellers),
          title,
          below(8),
          below(1e6),
          timeText(now),
          timeText(now + 500 + below(4000)),
          words(40),
        ]),
      );
    } else {
      const bid = {
        id: ++bids,
        lot: below(2) ? hot(lots) : recent(lots),
        bidder: below(4) ? recent(sellers) : hot(sellers),
        cents: 100 + below(1e6),
        channel: CHANNELS[below(CHANNELS.length)],
        url: `https://example.com/${words(1)}/item?campaign=${below(10000)}`,
        ts: timeText(now),
        note: below(10) ? words(4) : `${words(2)}, ${words(2)}`,
      };
      add('bids.csv', bid.id, csvLine(Object.values(bid)));
      add('bids.json', bid.id, JSON.stringify(bid));
    }
  }
}

export const AUCTION: Workload = { name: 'auction', usualEvents: 4_000_000, generate };
