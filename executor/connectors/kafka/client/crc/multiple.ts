/**
 * CRC-32C's polynomial divides x^209 + x^144 + x^54 + x^39 + x^14 + 1, and so also that with x^64 in the place of x. So
 * a byte can be taken out of a message, with no change to the remainder, by XORing it into five later ones. These are
 * their distances from it. Both TypeScript and AssemblyScript compile this file.
 */
export const enum Distance {
  First = 8 * (209 - 144),
  Second = 8 * (209 - 54),
  Third = 8 * (209 - 39),
  Fourth = 8 * (209 - 14),
  Last = 8 * 209,
}
