package org.graunt.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.graunt.api.BadInputException;
import org.graunt.api.Experience;
import org.graunt.api.spi.DataReader;
import org.junit.jupiter.api.Test;

/**
 * What every {@link DataReader} promises. Extend this class in a test, and return the reader and a
 * small file in its format.
 */
public abstract class DataReaderContract {
  private static final int MOST_CUTS = 200;

  protected DataReaderContract() {}

  protected abstract DataReader reader();

  /** Returns the bytes of a file that the reader must read. */
  protected abstract byte[] sample() throws IOException;

  /** Returns the name of that file. Override it for a reader that looks at names. */
  protected String sampleName() {
    return "sample.txt";
  }

  @Test
  void theSampleGivesTheSameDataEachTime() throws IOException {
    DataReader reader = reader();
    Optional<Experience> first = reader.read(sampleName(), new ByteArrayInputStream(sample()));
    assertThat(first).as("the sample's data").isPresent();
    assertThat(reader.read(sampleName(), new ByteArrayInputStream(sample()))).isEqualTo(first);
  }

  @Test
  void filesOfOtherFormatsAreLeftToOtherReaders() throws IOException {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    byte[] tidy = "year,age,deaths,exposure\n2019,70,12,1000\n".getBytes(UTF_8);
    for (byte[] other : List.of(tidy, noise, new byte[0])) {
      assertThat(reader().read("other.csv", new ByteArrayInputStream(other))).isEmpty();
    }
  }

  @Test
  void aFileThatIsCutShortIsReadOrRefusedByItsName() throws IOException {
    byte[] sample = sample();
    for (int length = 1; length < sample.length; length += 1 + sample.length / MOST_CUTS) {
      InputStream start = new ByteArrayInputStream(sample, 0, length);
      Throwable failure = catchThrowable(() -> reader().read(sampleName(), start));
      if (failure != null && !(failure instanceof IOException)) {
        assertThat(failure)
            .as("the failure on the first %s bytes", length)
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining(sampleName());
      }
    }
  }
}
