package org.graunt.io.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.graunt.api.BadInputException;

/** Unpacks zip and gzip files as streams, within the {@link Limits}. */
public final class Archives {
  /** Below this size no ratio is suspect. */
  private static final long HARMLESS_BYTES = 32 << 20;

  private Archives() {}

  static List<Source> members(Path file, Source whole) {
    try (ZipFile zip = open(file)) {
      if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("xl/workbook.xml") != null) {
        return List.of(whole);
      }
      if (zip.size() > Limits.ARCHIVE_MEMBERS) {
        throw new BadInputException(
                "the archive has over " + Limits.ARCHIVE_MEMBERS + " files, which is the limit.",
                "Unpack it, and give the files that you need.")
            .at(whole.name());
      }
      List<Source> members = new ArrayList<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
          String name = whole.name() + " (" + entry.getName() + ")";
          requireModest(name, entry.getSize(), entry.getCompressedSize());
          members.add(
              unwrapped(new Source(name, () -> openMember(file, entry, name), zip.size() > 1)));
        }
      }
      return members;
    } catch (IOException e) {
      throw TextFiles.unreadable(whole.name(), e);
    }
  }

  /** Latin-1 decodes any name. Names marked as UTF-8 are still read as that. */
  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static InputStream openMember(Path file, ZipEntry entry, String name) throws IOException {
    ZipFile zip = open(file);
    CRC32 checksum = new CRC32();
    return new Metered(zip.getInputStream(entry)) {
      @Override
      void passed(byte[] bytes, int offset, int count) throws IOException {
        requireModest(name, total, entry.getCompressedSize());
        if (count >= 0) {
          checksum.update(bytes, offset, count);
        } else if (checksum.getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  static Source unwrapped(Source source) {
    return source.startsWith(0x1F, 0x8B)
        ? new Source(source.name(), () -> gunzip(source), source.packed())
        : source;
  }

  private static InputStream gunzip(Source source) throws IOException {
    Metered packed =
        new Metered(source.open()) {
          @Override
          void passed(byte[] bytes, int offset, int count) {}
        };
    try {
      return new Metered(new GZIPInputStream(packed, 1 << 14)) {
        @Override
        void passed(byte[] bytes, int offset, int count) {
          requireModest(source.name(), total, packed.total);
        }
      };
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  /** Returns the bytes of a workbook, having checked what its parts really unpack to. */
  public static byte[] workbook(Source source) throws IOException {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(Limits.WORKBOOK_BYTES + 1);
    }
    if (bytes.length > Limits.WORKBOOK_BYTES) {
      throw new BadInputException(
              "the workbook is over the limit of " + (Limits.WORKBOOK_BYTES >> 20) + " MB.",
              "Save its table as CSV, which is read as a stream.")
          .at(source.name());
    }
    try (var zip =
        org.apache.commons.compress.archivers.zip.ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        CRC32 checksum = new CRC32();
        HeldText text = new HeldText(source.name(), entry.getName(), Limits.WORKBOOK_TEXT_BYTES);
        try (InputStream part =
            new Metered(zip.getInputStream(entry)) {
              @Override
              void passed(byte[] unpacked, int offset, int count) {
                requireModest(source.name(), total, entry.getCompressedSize());
                text.add(unpacked, offset, count);
                checksum.update(unpacked, offset, Math.max(count, 0));
              }
            }) {
          part.transferTo(OutputStream.nullOutputStream());
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
      }
    }
    return bytes;
  }

  private static void requireModest(String name, long unpacked, long packed) {
    if (unpacked > Limits.UNPACKED_BYTES
        || (unpacked > HARMLESS_BYTES && unpacked / Limits.PACKING_RATIO > packed)) {
      throw new BadInputException(
              "the file unpacks to more than the limit, which is "
                  + (Limits.UNPACKED_BYTES >> 30)
                  + " GB or "
                  + Limits.PACKING_RATIO
                  + " times its packed size.",
              "If it really holds mortality data, unpack it yourself and give the result.")
          .at(name);
    }
  }

  /** Counts the bytes that pass. */
  private abstract static class Metered extends FilterInputStream {
    long total;

    Metered(InputStream in) {
      super(in);
    }

    /** Sees each run of bytes, and a count of -1 at the end. */
    abstract void passed(byte[] bytes, int offset, int count) throws IOException;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      total += Math.max(count, 0);
      passed(bytes, offset, count);
      return count;
    }
  }
}
