import { CR, LF } from '../../values/ascii';

const TOP_BITS = 0x80808080;
/** Each byte is CR + 1. */
const ABOVE_CR = 0x0e0e0e0e;

/**
 * A copy of a message with an LF after it. The text decoders stop at a line break instead of checking bounds, and
 * resolve escapes in place, so they cannot work on the caller's bytes.
 */
export class MessageCopy {
  /** The message is at its start. */
  bytes = Buffer.allocUnsafeSlow(1 << 10);
  isAscii = true;
  /** Whether the message has a byte up to CR, and so may have line breaks of its own. */
  hasControls = false;
  private view = new DataView(this.bytes.buffer);
  private source: Buffer = this.bytes;
  private sourceView: DataView = this.view;

  /** Copies and classifies four bytes at a time. */
  set(source: Buffer, start: number, end: number): void {
    const length = end - start;
    if (length >= this.bytes.length) {
      this.bytes = Buffer.allocUnsafeSlow(2 * length);
      this.view = new DataView(this.bytes.buffer);
    }
    if (source !== this.source) {
      this.source = source;
      this.sourceView = new DataView(source.buffer, source.byteOffset, source.length);
    }
    const { bytes, view, sourceView } = this;
    let all = 0;
    let low = 0;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      const word = sourceView.getInt32(start + at, true);
      view.setInt32(at, word, true);
      all |= word;
      low |= (word - ABOVE_CR) & ~word;
    }
    for (; at < length; at++) {
      const byte = (bytes[at] = source[start + at]);
      all |= byte;
      if (byte <= CR) low = -1;
    }
    bytes[length] = LF;
    this.isAscii = (all & TOP_BITS) === 0;
    this.hasControls = (low & TOP_BITS) !== 0;
  }
}
