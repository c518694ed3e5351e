const MURMUR_FACTOR = 0x5bd1e995;
const KAFKA_SEED = 0x9747b28c;

/** MurmurHash2 with Kafka's seed, by which Java's producer picks the partition of a key. */
export function murmur2(key: Buffer): number {
  const mix = (value: number): number => Math.imul(value, MURMUR_FACTOR);
  const tail = key.length % 4;
  let hash = KAFKA_SEED ^ key.length;
  for (let at = 0; at < key.length - tail; at += 4) {
    const word = mix(key.readInt32LE(at));
    hash = mix(hash) ^ mix(word ^ (word >>> 24));
  }
  if (tail > 0) hash = mix(hash ^ key.readUIntLE(key.length - tail, tail));
  hash = mix(hash ^ (hash >>> 13));
  return hash ^ (hash >>> 15);
}
