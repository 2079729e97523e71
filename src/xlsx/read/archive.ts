/** The zip archive around an .xlsx. Unpacked bytes are counted as they come, whatever size it declares. */
import { crc32, inflateRawSync } from "node:zlib";
import { WorkbookFileError, damaged, noWorkbook } from "./error";

export const MAX_UNPACKED_MB = 400;

const END = Buffer.from("PK\x05\x06", "latin1");
const OLD_OFFICE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const SEE_ZIP64 = 0xffffffff;

interface Entry {
  encrypted: boolean;
  deflated: boolean;
  checksum: number;
  packed: number;
  start: number;
}

function encrypted(): WorkbookFileError {
  return new WorkbookFileError(
    "The workbook is encrypted. Open it in Excel and save a copy without a password.",
  );
}

/** Old workbooks and encrypted ones share a container that is no zip archive. */
function refuseOldContainer(bytes: Buffer): void {
  if (!bytes.subarray(0, OLD_OFFICE.length).equals(OLD_OFFICE)) return;
  if (bytes.includes(Buffer.from("EncryptedPackage", "utf16le"))) throw encrypted();
  throw new WorkbookFileError(
    "The file is not an .xlsx workbook: it is in an old Office format (.xls) or encrypted. Open it in Excel and save it as .xlsx, without a password.",
  );
}

/** Sizes and offsets that did not fit their fields follow in the zip64 extra field, in order. */
function widen(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(SEE_ZIP64)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let next = at - 4;
  return fields.map((field) => (field === SEE_ZIP64 ? Number(extra.readBigUInt64LE((next += 8))) : field));
}

function readDirectory(bytes: Buffer): Map<string, Entry> {
  const end = bytes.lastIndexOf(END);
  let at = bytes.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = Number(bytes.readBigUInt64LE(Number(bytes.readBigUInt64LE(end - 12)) + 48));
  const entries = new Map<string, Entry>();
  while (bytes.readUInt32LE(at) === 0x02014b50) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) =>
      bytes.readUInt16LE(at + field),
    );
    const extraAt = at + 46 + nameLength;
    const fields = [24, 20, 42].map((field) => bytes.readUInt32LE(at + field));
    const [, packed, header] = widen(fields, bytes.subarray(extraAt, extraAt + extraLength));
    entries.set(
      bytes
        .toString("utf8", at + 46, extraAt)
        .replaceAll("\\", "/")
        .toLowerCase(),
      {
        encrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
        deflated: bytes.readUInt16LE(at + 10) !== 0,
        checksum: bytes.readUInt32LE(at + 16),
        packed,
        start: header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28),
      },
    );
    at = extraAt + extraLength + commentLength;
  }
  return entries;
}

export class Archive {
  private readonly bytes: Buffer;
  private readonly entries: Map<string, Entry>;
  private room: number;

  constructor(
    file: Uint8Array,
    private readonly limitMb: number,
  ) {
    this.bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
    this.room = limitMb * 1e6;
    refuseOldContainer(this.bytes);
    if (this.bytes.toString("latin1", 0, 2) !== "PK") throw noWorkbook();
    try {
      this.entries = readDirectory(this.bytes);
    } catch (error) {
      throw error instanceof RangeError ? damaged() : error;
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** A part that the workbook says it has. */
  text(path: string): string {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    if (entry.encrypted) throw encrypted();
    const data = this.unpack(entry);
    this.room -= data.length;
    if (this.room < 0) throw this.tooLarge();
    if (crc32(data) !== entry.checksum) throw damaged();
    return data.toString(data[0] === 0xff && data[1] === 0xfe ? "utf16le" : "utf8");
  }

  private unpack({ start, packed, deflated }: Entry): Buffer {
    const data = this.bytes.subarray(start, start + packed);
    try {
      return deflated ? inflateRawSync(data, { maxOutputLength: this.room + 1, chunkSize: 1 << 18 }) : data;
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? this.tooLarge() : damaged();
    }
  }

  private tooLarge(): WorkbookFileError {
    return new WorkbookFileError(
      `The workbook unpacks to more than ${this.limitMb} MB, which is the limit. Copy the model's sheets to a workbook of their own.`,
    );
  }
}
