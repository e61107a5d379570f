// The numbers of the ZIP format.

export const SIGNATURE = {
  localHeader: 0x04034b50,
  descriptor: 0x08074b50,
  directoryRecord: 0x02014b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
  end: 0x06054b50,
} as const;

export const STORED = 0;
export const DEFLATED = 8;

export const FLAG = { descriptor: 0x8, utf8: 0x800 } as const;

/** The tags of the extra fields that follow a name. */
export const EXTRA = { zip64: 0x0001, ntfsTime: 0x000a, unixTime: 0x5455 } as const;

/** A field that holds its largest value says that the real one is in a zip64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffff_ffff;

/** The bits of a Unix mode that give the type. */
export const UNIX_TYPE = { file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** The start of 1601, from which NTFS counts, in milliseconds since 1970. */
export const NTFS_EPOCH = -11_644_473_600_000;
