// What other tasks send to this one.
import type { Code } from '../../expressions/code';
import type { RowKind } from '../../values/value';
import type { Consumer } from '../node';
import type { WatermarkReceiver } from '../node/node-time';
import type { TaskServices } from '../node/task-services';
import { InputWatermarks } from '../time/input-watermarks';
import { ACTIVE, BARRIER, type ChannelReader, FRAME_BITS, WATERMARK } from './channel';
import type { PacketReader } from './packet';
import type { Scheduler } from './scheduler';

const ROWS_BETWEEN_CHECKS = 64;

/** The end of an edge in this task. */
export interface Entrance {
  /** Takes a row's values from the packet, and hands it on. */
  readonly receive: (kind: RowKind, packet: PacketReader) => void;
  /** By the task that sends them. */
  readonly watermarks: ReadonlyMap<number, WatermarkReceiver>;
}

/**
 * An input's watermark is the lowest of the tasks that send to it. One that is back from idling holds it at once, as a
 * split does within one task.
 */
function mergedWatermarks(
  target: WatermarkReceiver,
  senders: readonly number[],
): Map<number, WatermarkReceiver> {
  const marks = new InputWatermarks(senders.length, false);
  let lowest = -Infinity;
  function update(): void {
    lowest = Math.max(lowest, marks.combined(lowest));
    target.advance(lowest);
    target.setIdle(marks.areIdle);
  }
  const receiverOf = (input: number): WatermarkReceiver => ({
    advance(time) {
      marks.advance(input, time);
      update();
    },
    setIdle(isIdle) {
      marks.setIdle(input, isIdle);
      update();
    },
    follow: () => target.follow(),
  });
  return new Map(senders.map((sender, input) => [sender, receiverOf(input)]));
}

export function entranceOf(
  { receive, watermarks }: Omit<Consumer, 'times'>,
  width: number,
  senders: readonly number[],
  code: Code,
): Entrance {
  const row = code.row(Array.from({ length: width }, () => 'packet.value()'));
  return {
    receive: code.build('kind, packet', [`${code.call(receive, 'kind', row)};`]),
    watermarks: mergedWatermarks(watermarks, senders),
  };
}

/**
 * Passes on what a channel has, up to the scheduler's number of rows: fewer, if they make a burst or take long. Returns
 * whether it had anything.
 * @param entrances By the number of their edge.
 */
export function deliver(
  channel: ChannelReader,
  scheduler: Scheduler,
  entrances: readonly Entrance[],
  { stopwatch, workload }: TaskServices,
): boolean {
  const most = scheduler.rows();
  if (!channel.fill()) return false;
  const sampleRows = stopwatch.beginSample();
  let rows = 0;
  do {
    const { packet } = channel;
    const word = packet.word();
    const frame = word & BARRIER;
    if (frame === BARRIER) {
      channel.hasBarrier = true;
      break;
    }
    const entrance = entrances[word >> FRAME_BITS];
    if (frame < WATERMARK) {
      entrance.receive(frame as RowKind, packet);
      if (++rows === sampleRows) stopwatch.isSampling = false;
      if (rows % ROWS_BETWEEN_CHECKS === 0 && workload.check() && scheduler.cutsSlowTurns) break;
    } else {
      const watermarks = entrance.watermarks.get(channel.from) as WatermarkReceiver;
      if (frame === WATERMARK) watermarks.advance(packet.double());
      else watermarks.setIdle(frame !== ACTIVE);
      watermarks.follow();
    }
  } while (rows < most && !workload.isBurst && channel.fill());
  stopwatch.isSampling = false;
  return true;
}
