package org.graunt.runner;

import org.graunt.api.Experience;
import org.graunt.api.product.Cover;
import org.graunt.api.spi.CauseShares;
import org.graunt.api.spi.Model;
import org.graunt.api.table.Findings;
import org.graunt.core.Analysis;
import org.graunt.core.Pipeline;
import org.graunt.study.Plugins;
import org.graunt.testkit.AnalysisContract;
import org.graunt.testkit.CauseSharesContract;
import org.graunt.testkit.ProductContract;
import org.junit.jupiter.api.Nested;

/** Built-in methods keep the contracts that a plugin of their kind must keep. */
class ContractsTest {
  @Nested
  class ConstantShares extends CauseSharesContract {
    @Override
    protected CauseShares shares() {
      return Plugins.installed().create(CauseShares.KIND, "constant");
    }
  }

  @Nested
  class SplineShares extends CauseSharesContract {
    @Override
    protected CauseShares shares() {
      return Plugins.installed().create(CauseShares.KIND, "pspline");
    }
  }

  @Nested
  class Annuity extends ProductContract {
    @Override
    protected Cover product() {
      return Plugins.installed().create(Cover.KIND, "annuity");
    }
  }

  @Nested
  class Endowment extends ProductContract {
    @Override
    protected Cover product() {
      return Plugins.installed().create(Cover.KIND, "endowment");
    }
  }

  @Nested
  class Decomposition extends AnalysisContract {
    private final Analysis analysis = Plugins.installed().create(Analysis.KIND, "decompose");

    @Override
    protected Findings analyse(Experience data, Model model) {
      return analysis.analyse(Pipeline.of(model).horizon(3).paths(0).run(data));
    }

    @Override
    protected boolean treatsPopulationsApart() {
      return analysis.treatsPopulationsApart();
    }
  }
}
