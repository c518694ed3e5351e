import type { Argv } from 'yargs';
import { loadPlan, parsePlan } from '../../api';
import { planFunctionOptions, planFunctionsOf } from '../functions';
import { mayNeedLargeHeap } from '../heap-need';
import { clockColumnOption, defineOption, listOf, planArgument, sampleOption, UsageError } from '../options';
import { currentProject, settingsOf } from '../project';
import { textFromMainThread, isLargeHeapWorker, runInLargeHeapWorker } from '../large-heap-worker';
import { abortOnSignals } from '../signals';
import { warn } from '../terminal';
import { checkpointOptions, checkpointsOf } from './checkpoints';
import { checkPlaceOfRun, clusterOptions, executeOnCluster } from './cluster';
import { overrideOptions, overridesOf } from './table-overrides';
import { executeWatched, watchOptions } from './watch';

const tapOption = {
  type: 'string',
  requiresArg: true,
  describe: 'Also print the rows that leave the node with this id (repeatable)',
  coerce: (ids: string | string[]): number[] =>
    listOf(ids).map((id) => {
      if (/^\d{1,9}$/.test(id)) return Number(id);
      throw new UsageError('--tap takes the id of a node, as streamplan explain shows it.');
    }),
} as const;

export function addExecute(parser: Argv): Argv {
  return parser.command(
    'execute <plan>',
    'Run a plan. The TTLs in it win over table.exec.state.ttl',
    (command) =>
      command
        .positional('plan', planArgument)
        .option('clock-column', clockColumnOption)
        .option('sample', sampleOption)
        .option('tap', tapOption)
        .options(planFunctionOptions)
        .options(overrideOptions)
        .options(checkpointOptions)
        .options(watchOptions)
        .options(clusterOptions)
        .option('D', defineOption),
    async (args) => {
      const [config, text] = [checkPlaceOfRun(args), textFromMainThread()];
      const plan =
        text === undefined ? await loadPlan(args.plan, settingsOf(config)) : parsePlan(text, args.plan);
      if (!isLargeHeapWorker()) plan.warnings.forEach(warn);
      if (args.cluster !== undefined) return executeOnCluster(plan, args);
      const hasOtherInput =
        ['from', 'checkpointDir', 'input', 'warmUp', 'sample'].some((key) => args[key] !== undefined) ||
        ['execution.checkpointing.dir', 'execution.state-recovery.path'].some(
          (key) => key in { ...plan.settings, ...currentProject()?.config },
        );
      if (
        !isLargeHeapWorker() &&
        (hasOtherInput || mayNeedLargeHeap(plan.toJSON().nodes, plan.states.length > 0))
      ) {
        return runInLargeHeapWorker(plan.toString());
      }
      await executeWatched(plan, args, {
        config: args.D,
        clockColumn: args.clockColumn,
        sample: args.sample,
        tap: args.tap,
        ...(await planFunctionsOf(args, config)),
        ...overridesOf(args),
        ...checkpointsOf(args),
        onWarning: warn,
        signal: abortOnSignals(),
      });
    },
  );
}
