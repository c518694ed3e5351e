import { StreamplanError } from '../../schema';

/**
 * A file that nobody can see until it is committed. It then replaces any file of its name, whole. A call that has
 * failed may be repeated: it has then had no effect, or it fails again.
 */
export interface PendingFile {
  write(bytes: Buffer): Promise<void>;
  /** After the last write. */
  finish(): Promise<void>;
  /**
   * After `finish`: makes the draft outlast this process and a crash of the machine.
   * @returns The ticket for `Storage.commitKept`. It is a stored format: later releases must read it.
   */
  keep(): Promise<string>;
  /** Once it resolves, the file outlasts a crash of the machine. */
  commit(): Promise<void>;
  abort(): Promise<void>;
}

export interface CreateOptions {
  /** `commit` then replaces nothing: of several that try one name, all but one get an AlreadyExistsError. */
  readonly isExclusive?: boolean;
}

export interface FileEntry {
  readonly path: string;
  readonly size: number;
  /** It changes whenever the content does, and maybe more often. A pipe or a device has none. */
  readonly version?: string;
}

/** A file that is open for reading. */
export interface OpenFile {
  readonly descriptor: number;
  /** As it is now. */
  size(): Promise<number>;
  /** Runs a read, and puts its failure into words. */
  attempt<T>(read: () => T): T;
  /** The error for reads that do not fit together. */
  changed(): StreamplanError;
  close(): Promise<void>;
}

/** Paths are as the user wrote them, so that a message can show them. Failures are StreamplanErrors. */
export interface Storage {
  /**
   * The file itself, or the visible files at any depth below a folder, sorted. Fails if there is neither.
   * @param mayBeEmpty S3 cannot tell an empty folder from a missing one, and takes it for missing unless this is set.
   */
  list(path: string, mayBeEmpty?: boolean): Promise<FileEntry[]>;
  /** The names of the files directly in a folder, hidden ones too, sorted. None if the folder is missing. */
  names(folder: string): Promise<string[]>;
  /** Whether there is a file: not a folder, a device or a pipe. */
  exists(path: string): Promise<boolean>;
  /** A file's size in bytes, and when it was last written, in epoch milliseconds. */
  stat(path: string): Promise<{ size: number; modifiedAt: number }>;
  /**
   * The bytes from `start` up to `end`, or to the end of the file if that comes first. By default, all of them. A
   * chunk is valid only until the next one is asked for. A pipe can be read only from its start.
   */
  read(path: string, start?: number, end?: number): AsyncIterable<Buffer>;
  /** Only local files have descriptors. Undefined if the file is no longer as it was listed. */
  open?(file: FileEntry): Promise<OpenFile | undefined>;
  /** Makes sure that files can be created below the path. */
  prepareFolder(path: string): Promise<void>;
  create(path: string, options?: CreateOptions): Promise<PendingFile>;
  /**
   * Commits a draft that was kept, also by another process, unless that has been done.
   * @returns False if there is neither the draft nor the file.
   */
  commitKept(path: string, ticket: string): Promise<boolean>;
  /**
   * Discards the drafts, of any process, of those files in a folder whose names start with `namePrefix`.
   * @param depth How many levels of folders lie between that folder and the files.
   * @param confirm It is called between finding a draft and discarding it, and can throw to keep it.
   */
  discardDrafts(
    folder: string,
    namePrefix: string,
    depth?: number,
    confirm?: () => Promise<void>,
  ): Promise<void>;
  /** Removes a file, if it is there. */
  remove(path: string): Promise<void>;
  close(): void;
}

export class AlreadyExistsError extends StreamplanError {
  constructor(path: string) {
    super('io', `Cannot write ${path}: it exists already.`);
  }
}

/**
 * Flink skips these names when it reads a folder, and gives them to files that it is still writing. One with an `=`
 * may be the folder of a partition, which only the table can tell.
 */
export function isHidden(name: string): boolean {
  return /^[._][^=]*$/.test(name);
}

/** In a file system, a draft lies beside its file under a hidden name. */
export function newDraftName(name: string): string {
  return `.${name}.inprogress.${process.pid}-${Math.random().toString(36).slice(2)}`;
}

export function isDraftName(name: string, namePrefix: string): boolean {
  return name.startsWith(`.${namePrefix}`) && /\.inprogress\.\d+-[a-z\d]*$/.test(name);
}
