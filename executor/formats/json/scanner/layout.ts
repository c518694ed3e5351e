// What the scanner and its caller agree on. Both TypeScript and AssemblyScript compile this file, so it has only
// enums. A field's number is its offset in bytes. Fields are 32 bits wide unless they say otherwise, and no address is 0.

/** What a value is expected to be. */
export const enum Kind {
  Text,
  /** A text that is only checked, since nothing reads it. */
  UnreadText,
  Integer,
  Decimal,
  Double,
  Float,
  Boolean,
  Date,
  Timestamp,
  /** A type that is always deferred. */
  Other,
  Object,
  Array,
  Map,
}

/** One node of a table's shape, as the scanner walks it. */
export const enum Node {
  Kind = 0,
  /** Its position among the nodes. */
  Id = 4,
  /** Integer, Decimal: the largest magnitude, in 64 bits. */
  Largest = 8,
  /** Decimal: how many digits may come before and after the point. */
  WholeDigits = 16,
  Scale = 20,
  /** Timestamp: the byte between date and time, whether a Z follows, and whether parts of a millisecond count. */
  Separator = 24,
  HasZone = 28,
  KeepsNanos = 32,
  /** Array, Map: the node of the values. */
  Element = 36,
  /** Object: a hash table of `Member`s, and the mask that keeps an offset inside it. */
  Members = 40,
  MembersMask = 44,
  /** Object: the bytes that its slots take. */
  SlotBytes = 48,
  /** Object: whether it is deferred if a slot stays empty, and if it has keys but knows none of them. */
  NeedsAll = 52,
  NeedsKnownKey = 56,
  /** Object: whether unknown keys are reported. The caller may clear it at any time. */
  ReportsKeys = 60,
  /** Object: as a `Member`'s follower, for its first key. */
  FirstMember = 64,
  Size = 80,
}

/** One key of an object. Each is in the table twice: in UTF-8, and in UTF-16 for when it is spelled with escapes. */
export const enum Member {
  /** Zero in an entry that is free. */
  Key = 0,
  /** In bytes, and negative for UTF-16. */
  KeyLength = 4,
  /** Zero if its value is skipped. */
  Node = 8,
  /** The offset of its slot among the object's. */
  Slot = 12,
  /** The member that is declared next, if its key is short and needs no escape; or else 0. Its key ends in a quote. */
  Follower = 16,
  Size = 32,
}

/** What has been found for one value. */
export const enum Slot {
  Tag = 0,
  /** In an array or a map: the slot of the next element. A map has its value in the slot after its key. */
  Next = 4,
  A = 8,
  B = 12,
  Size = 16,
}

export const enum Tag {
  Absent,
  Null,
  /** From A to B, among the texts in Latin-1. */
  Latin1,
  /** From A to B, among the texts in UTF-16. */
  Utf16,
  /** A is the value. */
  Small,
  /** A and B are a double. */
  Number,
  /** A is 0 or 1. */
  Boolean,
  /** As Latin1, for a DOUBLE or a FLOAT whose digits are too many to convert exactly with one division. */
  DoubleDigits,
  FloatDigits,
  /** A is the first slot. B is where an object starts, or the length of an array or a map. */
  Nested,
  /** It is not in a usual spelling. A is its position among the record's `Deferral`s. */
  Deferred,
  /** A and B are a 64-bit integer. Each tag above this one multiplies it by a further ten. */
  Long,
}

/** A value or an unknown key that is left to the cursor. Those of a record form a list, in the order of the text. */
export const enum Deferral {
  /** Of the value's node, or of the key's object. */
  NodeId = 0,
  Next = 4,
  Start = 8,
  IsKey = 12,
  Size = 16,
}

/** One record. It is followed by the cells that it has filled, and then by the next. */
export const enum Entry {
  /** Where its text starts, and where that of the next line does. */
  Start = 0,
  NextLine = 4,
  /** Of its cells. */
  End = 8,
  FirstDeferral = 12,
  /** The slot of its value. */
  Root = 16,
  Size = 32,
}

/** The memory that one scan fills. */
export const enum Area {
  Cells = 0,
  CellsEnd = 4,
  /** There must be room for as many characters as the input has bytes, and a vector more. */
  Latin1 = 8,
  Utf16 = 12,
  /** Set by the scan: where it stopped in the input, where that ends, and where its texts end. */
  StoppedAt = 16,
  InputEnd = 20,
  Latin1End = 24,
  Utf16End = 28,
  /** For messages: the address of their `Span`s, and where those end. */
  Spans = 32,
  SpansEnd = 36,
  Size = 48,
}

/** Where one message is. */
export const enum Span {
  Start = 0,
  End = 4,
  Size = 8,
}
