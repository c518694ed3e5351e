import { LF } from '../../values/ascii';
import type { Codec } from '../codec';
import type { FileFormat } from '../file-format';
import type { Format } from '../format';

/**
 * A format whose files have no header or footer, and one message of its codec on each line.
 * @param reader Made with `lineReader`. It finds the ends of records as it decodes them, which saves a pass.
 */
export function lineFormat(codec: Codec, reader: FileFormat['reader']): Format {
  const writer: FileFormat['writer'] = (context) => {
    const encode = codec.encoder(context);
    return (output) => ({
      write(kind, row) {
        encode(output, kind, row);
        output.byte(LF);
      },
    });
  };
  return { codec, file: { reader, writer } };
}
