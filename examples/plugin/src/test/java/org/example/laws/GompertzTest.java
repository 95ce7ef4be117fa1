package org.example.laws;

import org.graunt.api.plugin.Options;
import org.graunt.api.spi.Model;
import org.graunt.testkit.ModelContract;

/** Inherits the tests that every model must pass. */
class GompertzTest extends ModelContract {
  @Override
  protected Model model() {
    return (Model) new Gompertz().extensions().get(0).factory().apply(Options.NONE);
  }
}
