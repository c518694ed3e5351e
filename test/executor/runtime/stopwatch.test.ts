import { type NodeTimes, Stopwatch } from '../../../executor/metrics/stopwatch';

let nowMs = 0;
beforeEach(() => void jest.spyOn(process, 'uptime').mockImplementation(() => (nowMs += 0.0001) / 1000));
afterEach(() => jest.restoreAllMocks());

/** A turn of 100 rows through one node. Returns whether any were timed. */
function turn(stopwatch: Stopwatch, source: object, node: NodeTimes, msPerRow: number) {
  const timed = Math.min(100, stopwatch.beginSample(source));
  if (timed > 0) stopwatch.charge(node.sample, () => (nowMs += timed * msPerRow));
  nowMs += (100 - timed) * msPerRow;
  return timed > 0;
}

function started() {
  const stopwatch = new Stopwatch();
  stopwatch.switchTo(stopwatch.pool);
  return { stopwatch, nodes: [stopwatch.addNode(), stopwatch.addNode()] };
}

test.each([
  [0.0002, 10],
  [0.1, 80],
])('at %f ms for a row, %i of 80 turns are timed, and the node gets the time of all', (msPerRow, count) => {
  const { stopwatch, nodes } = started();
  const source = {};
  turn(stopwatch, source, nodes[0], msPerRow);
  const timed = Array.from({ length: 80 }, () => turn(stopwatch, source, nodes[0], msPerRow));
  stopwatch.settle();
  expect(timed.filter(Boolean)).toHaveLength(count);
  expect(nodes[0].busy.ms / (8100 * msPerRow)).toBeCloseTo(1, 1);
});

test("one source's sample does not stand for the turns of another", () => {
  const { stopwatch, nodes } = started();
  const sources = [{}, {}];
  for (let i = 0; i < 90; i++) {
    const which = i % 3 === 2 ? 1 : 0;
    turn(stopwatch, sources[which], nodes[which], 0.0002);
  }
  stopwatch.settle();
  expect(nodes[0].busy.ms / nodes[1].busy.ms).toBeCloseTo(2, 1);
});
