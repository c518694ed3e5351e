import { StreamplanError } from '../../schema';

/** The old job has stopped, and the new one is not known to run. The hint has the command that resumes the old one. */
export class UpgradeError extends StreamplanError {
  constructor(
    { code, message }: StreamplanError,
    /** The old job's. */
    readonly savepoint: string,
    hint: string,
  ) {
    super(code, `The old job has stopped with a savepoint (${savepoint}). ${message}`, { hint });
  }
}
