package org.graunt.improvement;

import org.graunt.api.plugin.ByAge;
import org.graunt.api.spi.Model;
import org.graunt.testkit.ModelContract;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class Mp extends ModelContract {
    @Override
    protected Model model() {
      return SoaMp.standard();
    }
  }

  @Nested
  class Cmi extends ModelContract {
    @Override
    protected Model model() {
      return Apci.towards(ByAge.of(0.015));
    }
  }

  @Nested
  class Dutch extends ModelContract {
    @Override
    protected Model model() {
      return LiLeeAg.pooled();
    }
  }

  @Nested
  class HyndmanUllah extends ModelContract {
    @Override
    protected Model model() {
      return Functional.coherent(Functional.Coherent.NONE);
    }
  }

  @Nested
  class ProductRatioInBands extends ModelContract {
    @Override
    protected Model model() {
      return Functional.coherent(Functional.Coherent.SEXES);
    }

    @Override
    protected Synthetic population() {
      return Synthetic.banded();
    }
  }
}
