package org.graunt.core.internal.splice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.Axes;
import org.graunt.api.Rates;
import org.graunt.api.plugin.Stored;
import org.graunt.api.spi.Decoder;
import org.graunt.api.spi.Index;
import org.graunt.api.spi.RateBlock;
import org.graunt.api.spi.Stepper;
import org.graunt.numerics.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Decodes some bands by cause, and the others as an all-cause rate times fixed shares.
 *
 * @param inner decodes {@code count} bands from position {@code first}
 * @param outer decodes the all-cause rate of every band
 * @param shares by cause and band
 */
@Stored("splice")
public record SplicedDecoder(Decoder inner, Decoder outer, int first, int count, double[][] shares)
    implements Decoder {
  @Override
  public List<Index> indices() {
    return Stream.concat(inner.indices().stream(), outer.indices().stream()).toList();
  }

  @Override
  public boolean isMonotone() {
    return inner.isMonotone() && outer.isMonotone();
  }

  @Override
  public int rowsKept() {
    return inner.rowsKept() + outer.rowsKept();
  }

  @Override
  public Decoding start(int paths, Stepper onNetRates) {
    return new Joined(paths, onNetRates);
  }

  /** Joins one year's rates of the two parts. */
  public Rates join(Rates byCause, Rates allCause, Axes axes) {
    return Rates.of(
        byCause.year(),
        axes,
        (cause, age) ->
            isInner(age)
                ? byCause.rate(cause, age - first)
                : allCause.rate(0, age) * shares[cause][age]);
  }

  private boolean isInner(int age) {
    return age >= first && age < first + count;
  }

  private final class Joined implements Decoding {
    private final int innerIndices = inner.indices().size();
    private final Stepper onNetRates;
    private final Decoding byCause;
    private final Decoding allCause;

    /** The block of the year that is being decoded. */
    private @Nullable RateBlock current;

    Joined(int paths, Stepper onNetRates) {
      this.onNetRates = onNetRates;
      this.byCause = inner.start(paths, this::stepNetRates);
      this.allCause = outer.start(paths, Stepper.NONE);
    }

    /** The first cause's rows hold the all-cause rates until each is written over. */
    @Override
    public void decode(int year, double[][] indices, RateBlock rates) {
      Axes axes = rates.axes();
      allCause.decode(
          year,
          Arrays.copyOfRange(indices, innerIndices, indices.length),
          RateBlock.view(axes.withCauses(List.of(Axes.ALL)), rates::row));
      for (int age = 0; age < axes.ageCount(); age++) {
        for (int cause = axes.causeCount() - 1; cause >= 0 && !isInner(age); cause--) {
          Kernels.affine(0, shares[cause][age], rates.row(0, age), rates.row(cause, age));
        }
      }
      current = rates;
      byCause.decode(
          year,
          Arrays.copyOf(indices, innerIndices),
          RateBlock.view(
              axes.withAges(axes.ages().subList(first, first + count)),
              (cause, age) -> rates.row(cause, first + age)));
      current = null;
    }

    /** Steps see the whole stratum. At the outer ages, net rates are the crude ones. */
    private void stepNetRates(int year, RateBlock net) {
      RateBlock rates = current;
      if (rates == null) {
        throw new IllegalStateException("net rates were stepped outside a decoding");
      }
      onNetRates.apply(
          year,
          RateBlock.view(
              rates.axes(),
              (cause, age) -> isInner(age) ? net.row(cause, age - first) : rates.row(cause, age)));
    }
  }
}
