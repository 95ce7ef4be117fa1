package org.graunt.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ByAgeTest {
  @Test
  void itIsLinearBetweenItsAgesAndFlatOutside() {
    ByAge curve = ByAge.of(Map.of(60, 0.02, 80, 0.01));
    assertThat(DoubleStream.of(0, 60, 65.5, 80, 120).map(curve::at).toArray())
        .containsExactly(new double[] {0.02, 0.02, 0.01725, 0.01, 0.01}, within(1e-15));
  }

  @Test
  void noAgeAtAllIsRefused() {
    assertThatThrownBy(() -> ByAge.of(Map.of())).hasMessageContaining("at least one age");
  }
}
