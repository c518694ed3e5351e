// The scanner on single messages, such as the values of Kafka's records.
import type { Row, RowKind } from '../../../values/value';
import { BLOCK_BYTES, copyBytes } from '../../scan/block';
import { SCANNED_FROM } from '../../scan/pieces';
import { JsonScanner, type ScanRules } from './instance';
import { Area } from './layout';

export class MessageScanner {
  private scanner?: JsonScanner;
  private seen = 0;

  constructor(private readonly rules: ScanRules) {}

  /** Adds the rows of a message, or throws as the cursor would. False if the cursor must read it. */
  read(bytes: Buffer, start: number, end: number, rows: Row[], kinds: RowKind[]): boolean {
    const length = end - start;
    if (this.seen < SCANNED_FROM && (this.seen += length) >= SCANNED_FROM) {
      this.scanner = JsonScanner.create(this.rules, 1);
    }
    const { scanner } = this;
    if (!scanner || length > BLOCK_BYTES) return false;
    const { input, root, exports } = scanner;
    const area = scanner.areaOf(0);
    copyBytes(new Uint8Array(bytes.buffer, bytes.byteOffset + start, length), input, 0);
    if (!exports.scanMessage(root, area, input.byteOffset, input.byteOffset + length)) return false;
    scanner.slots.begin(area);
    return scanner.read(area + Area.Size, rows, kinds);
  }
}
