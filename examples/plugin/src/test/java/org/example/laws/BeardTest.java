package org.example.laws;

import org.graunt.api.plugin.Options;
import org.graunt.api.spi.Closure;
import org.graunt.testkit.ClosureContract;

/** Inherits the tests that every closure must pass. */
class BeardTest extends ClosureContract {
  @Override
  protected Closure closure() {
    return (Closure) new Beard().extensions().get(0).factory().apply(Options.NONE);
  }
}
