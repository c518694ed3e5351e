const [FEWEST_SAMPLE_ROWS, MOST_SAMPLE_ROWS] = [4, 256];
/** The share of a turn that reading the clock may take. */
const SAMPLING_COST = 0.003;
/** Where even the fewest rows cost more than that, a sample stands for up to so many further turns. */
const MOST_TURNS_SPARED = 7;

/** As exact as `performance.now()`, which takes a dozen modules to load. */
function uptimeMs(): number {
  return process.uptime() * 1000;
}

export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}

/** Time that is counted for one purpose. */
export class Account {
  ms = 0;
  laps = 0;
}

export class NodeTimes {
  readonly busy = new Account();
  readonly blocked = new Account();
  /** Its time in the current sample. */
  readonly sample = new Account();
}

/**
 * Says where a job's time goes, without reading a clock for each row. Waits, reading and timers are timed as they
 * happen. The time of pushing rows is pooled, and shared out turn by turn: only the first few rows of a turn are
 * timed from node to node. So a pause of the garbage collector in a sample misleads for no more than a few turns.
 */
export class Stopwatch {
  isSampling = false;
  /** How many rows of a turn are timed. Slow rows can afford more, and need more: their turns are few. */
  sampleRows = FEWEST_SAMPLE_ROWS;
  readonly pool = new Account();
  readonly idle = new Account();
  /** Waiting for other tasks to take rows. */
  readonly backPressure = new Account();
  /** Starting, checkpoints, and the rest of the process. */
  readonly other = new Account();

  private readonly nodes: NodeTimes[] = [];
  private readonly startedAt = uptimeMs();
  private current = this.other;
  private since = this.startedAt;
  /** The shortest lap so far, which is what reading the clock costs. */
  private tick = Infinity;
  private lastSource?: object;
  private turnsToSpare = 0;
  /** Since the last sample. */
  private turnsSpared = 0;

  get elapsedMs(): number {
    return uptimeMs() - this.startedAt;
  }

  addNode(): NodeTimes {
    const times = new NodeTimes();
    this.nodes.push(times);
    return times;
  }

  /** Returns the account that was running. */
  switchTo(account: Account): Account {
    const { current } = this;
    const now = uptimeMs();
    const lap = now - this.since;
    if (lap < this.tick) this.tick = lap;
    current.ms += lap;
    current.laps++;
    this.since = now;
    this.current = account;
    return current;
  }

  /** Counts the action for the account, with all that it makes other nodes do. */
  charge(account: Account, action: () => void): void {
    const { isSampling } = this;
    const previous = this.switchTo(account);
    this.isSampling = false;
    action();
    this.isSampling = isSampling;
    this.switchTo(previous);
  }

  async wait<T>(account: Account, action: () => Promise<T> | T): Promise<T> {
    const previous = this.switchTo(account);
    try {
      return await action();
    } finally {
      this.switchTo(previous);
    }
  }

  /**
   * Returns how many rows of the turn are to be timed.
   * @param source Of its rows. If that is the same as before, the last sample may stand for this turn too.
   */
  beginSample(source?: object): number {
    if (source !== undefined && source === this.lastSource && this.turnsSpared < this.turnsToSpare) {
      this.turnsSpared++;
      return 0;
    }
    this.settle();
    this.lastSource = source;
    this.isSampling = true;
    return this.sampleRows;
  }

  /** Brings every account up to now. */
  settle(): void {
    this.switchTo(this.current);
    const { nodes, pool, tick } = this;
    const turns = 1 + this.turnsSpared;
    this.lastSource = undefined;
    this.turnsSpared = 0;
    const net = ({ sample }: NodeTimes): number => Math.max(0, sample.ms - sample.laps * tick);
    let [sampled, total] = [0, pool.ms];
    for (const node of nodes) {
      sampled += net(node);
      total += node.sample.ms;
    }
    if (sampled === 0) return;
    for (const node of nodes) {
      node.busy.ms += (total * net(node)) / sampled;
      node.sample.ms = node.sample.laps = 0;
    }
    pool.ms = 0;
    const affordable = (SAMPLING_COST * total) / turns / (2 * nodes.length * tick);
    this.sampleRows = Math.min(MOST_SAMPLE_ROWS, Math.max(FEWEST_SAMPLE_ROWS, Math.floor(affordable)));
    this.turnsToSpare = Math.min(MOST_TURNS_SPARED, Math.floor(FEWEST_SAMPLE_ROWS / affordable) - 1);
  }
}
