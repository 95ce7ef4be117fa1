package org.graunt.statespace.auto.internal.prior;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** A value for each {@link Prior}. */
public record Priors(Map<Prior, Double> values) {
  /** Those in {@code priors.properties}. */
  public static final Priors LEARNT = read();

  private static Priors read() {
    Properties file = new Properties();
    try (InputStream in = Priors.class.getResourceAsStream("priors.properties")) {
      file.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Prior, Double> values = new EnumMap<>(Prior.class);
    for (Prior prior : Prior.values()) {
      values.put(prior, Double.valueOf(file.getProperty(prior.toString())));
    }
    return new Priors(values);
  }

  public double get(Prior prior) {
    return Objects.requireNonNull(values.get(prior));
  }

  public Priors with(Prior prior, double value) {
    Map<Prior, Double> changed = new EnumMap<>(values);
    changed.put(prior, value);
    return new Priors(changed);
  }
}
