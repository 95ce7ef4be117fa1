package org.graunt.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import org.graunt.api.table.CellSink;
import org.graunt.io.internal.text.Formulas;

/** Formats cells straight into a buffer of bytes. Each cell is followed by a comma. */
final class CsvBytes implements CellSink {
  private static final int DIGITS = 12;
  private static final long LEAST_MANTISSA = 100_000_000_000L;
  private static final int LONGEST_NUMBER = 32;
  private static final int MOST_TEXTS_KEPT = 10_000;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final OutputStream out;
  private final byte[] digits = new byte[DIGITS];

  /** Labels are few and their objects recur, so identity finds them without hashing a record. */
  private final IdentityHashMap<Object, byte[]> encoded = new IdentityHashMap<>();

  /** The labels of the row before, most of which the next one repeats. */
  private final Object[] above = new Object[8];

  private final byte[][] aboveEncoded = new byte[above.length][];
  private int column;
  private byte[] buffer = new byte[1 << 16];
  private int size;

  CsvBytes(OutputStream out) {
    this.out = out;
  }

  @Override
  public void label(Object label) {
    int slot = column++ & (above.length - 1);
    if (above[slot] != label) {
      above[slot] = label;
      aboveEncoded[slot] = encode(label);
    }
    byte[] bytes = aboveEncoded[slot];
    reserve(bytes.length + 1);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
    buffer[size++] = ',';
  }

  private byte[] encode(Object label) {
    byte[] bytes = encoded.get(label);
    if (bytes == null) {
      if (encoded.size() == MOST_TEXTS_KEPT) {
        encoded.clear();
      }
      bytes = quoted(Formulas.guard(label.toString())).getBytes(StandardCharsets.UTF_8);
      encoded.put(label, bytes);
    }
    return bytes;
  }

  /** Quotes semicolons and tabs too, because spreadsheets in some locales split at them. */
  private static String quoted(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",\"\r\n;\t".indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }

  @Override
  public void whole(long value) {
    reserve(LONGEST_NUMBER);
    putWhole(value);
    buffer[size++] = ',';
  }

  @Override
  public void number(double value) {
    reserve(LONGEST_NUMBER);
    if (value < 0) {
      buffer[size++] = '-';
    }
    if (value == 0) {
      buffer[size++] = '0';
    } else if (Double.isInfinite(value)) {
      buffer[size++] = 'I';
      buffer[size++] = 'n';
      buffer[size++] = 'f';
    } else if (!Double.isNaN(value)) {
      putPositive(Math.abs(value));
    }
    buffer[size++] = ',';
  }

  @Override
  public void endRow() {
    column = 0;
    if (size > 0) {
      buffer[size - 1] = '\n';
    }
  }

  void flush() {
    try {
      out.write(buffer, 0, size);
      out.flush();
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void reserve(int bytes) {
    if (size + bytes > buffer.length) {
      flush();
      buffer = bytes > buffer.length ? new byte[bytes] : buffer;
    }
  }

  private void putPositive(double value) {
    // 1233/4096 is just under log10(2), so this is the decimal exponent or a neighbour of it.
    int exponent = (Math.getExponent(value) * 1233) >> 12;
    long mantissa = mantissa(value, exponent);
    while (mantissa < LEAST_MANTISSA) {
      mantissa = mantissa(value, --exponent);
    }
    while (mantissa >= 10 * LEAST_MANTISSA) {
      mantissa = mantissa(value, ++exponent);
    }
    int count = spell(mantissa);
    if (exponent < -5 || exponent >= DIGITS) {
      putDigits(count, 1);
      buffer[size++] = 'e';
      putWhole(exponent);
    } else if (exponent < 0) {
      buffer[size++] = '0';
      buffer[size++] = '.';
      for (int zero = -1; zero > exponent; zero--) {
        buffer[size++] = '0';
      }
      putDigits(count, count);
    } else {
      putDigits(Math.max(count, exponent + 1), exponent + 1);
    }
  }

  private static long mantissa(double value, int exponent) {
    int most = POWERS.length - 1;
    int shift = DIGITS - 1 - exponent;
    double scaled = value;
    for (; shift > most; shift -= most) {
      scaled *= POWERS[most];
    }
    for (; shift < -most; shift += most) {
      scaled /= POWERS[most];
    }
    return (long) ((shift < 0 ? scaled / POWERS[-shift] : scaled * POWERS[shift]) + 0.5);
  }

  /** Fills {@link #digits}, and returns how many there are without the trailing zeros. */
  private int spell(long mantissa) {
    int high = (int) (mantissa / 1_000_000);
    int low = (int) (mantissa - high * 1_000_000L);
    for (int place = DIGITS / 2 - 1; place >= 0; place--) {
      // Multiplying by 2^35/10 divides by ten, which the quick compiler does not do by itself.
      int highRest = (int) ((high * 0xCCCCCCCDL) >>> 35);
      int lowRest = (int) ((low * 0xCCCCCCCDL) >>> 35);
      digits[place] = (byte) ('0' + high - 10 * highRest);
      digits[place + DIGITS / 2] = (byte) ('0' + low - 10 * lowRest);
      high = highRest;
      low = lowRest;
    }
    int count = DIGITS;
    while (digits[count - 1] == '0') {
      count--;
    }
    return count;
  }

  private void putDigits(int count, int beforePoint) {
    System.arraycopy(digits, 0, buffer, size, beforePoint);
    size += beforePoint;
    if (count > beforePoint) {
      buffer[size++] = '.';
      System.arraycopy(digits, beforePoint, buffer, size, count - beforePoint);
      size += count - beforePoint;
    }
  }

  private void putWhole(long value) {
    if (value < 0) {
      buffer[size++] = '-';
    }
    if (value / 10 != 0) {
      putWhole(Math.abs(value / 10));
    }
    buffer[size++] = (byte) ('0' + Math.abs(value % 10));
  }
}
