package org.graunt.guice;

import static com.google.inject.name.Names.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Stage;
import com.google.inject.TypeLiteral;
import com.google.inject.util.Modules;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.graunt.api.AgeBand;
import org.graunt.api.Experience;
import org.graunt.api.plugin.Extension;
import org.graunt.api.plugin.Option;
import org.graunt.api.spi.Fit;
import org.graunt.api.spi.FitContext;
import org.graunt.api.spi.Model;
import org.graunt.core.Pipeline;
import org.graunt.leecarter.LeeCarter;
import org.graunt.study.Plugins;
import org.graunt.study.StudyRunner;
import org.graunt.testkit.Synthetic;
import org.junit.jupiter.api.Test;

class GrauntModuleTest {
  private static final Experience DATA =
      Synthetic.standard().ages(AgeBand.singles(60, 64)).sampled(1);

  /** Another model, whose fits it counts. */
  static final class Counted implements Model {
    private final Model inner;
    private final AtomicInteger fits;

    @Inject
    Counted(@Named("apc") Model inner, AtomicInteger fits) {
      this.inner = inner;
      this.fits = fits;
    }

    @Override
    public Fit fit(Experience experience, FitContext context) {
      fits.incrementAndGet();
      return inner.fit(experience, context);
    }
  }

  private final AtomicInteger fits = new AtomicInteger();

  private Module counting(String name) {
    return binder -> {
      binder.bind(AtomicInteger.class).toInstance(fits);
      binder.bind(Model.class).annotatedWith(named(name)).to(Counted.class);
    };
  }

  private static Pipeline pipeline(Injector injector, String keys) {
    String study = "{data: {files: unread.csv}, horizon: 1, paths: 0, " + keys + "}";
    return injector.getInstance(StudyRunner.class).parse(study, Path.of("")).pipeline(DATA);
  }

  @Test
  void everyExtensionIsBoundByKindAndName() {
    Injector injector = Guice.createInjector(Stage.PRODUCTION, new GrauntModule());
    assertThat(Plugins.installed().extensions())
        .isNotEmpty()
        .allMatch(
            one ->
                injector.getExistingBinding(Key.get(one.kind().type(), named(one.name()))) != null);
    Model model = injector.getInstance(Key.get(Model.class, named("lee-carter")));
    assertThat(model.fit(DATA, FitContext.seeded(1)).strata()).hasSize(2);
  }

  @Test
  void oneBindingAddsAModelThatStudiesCanName() {
    pipeline(Guice.createInjector(new GrauntModule(), counting("house")), "model: house").run(DATA);
    assertThat(fits).hasValue(1);
  }

  @Test
  void anOverrideReachesStudiesAndTheMethodsThatWrapIt() {
    Injector injector =
        Guice.createInjector(Modules.override(new GrauntModule()).with(counting("lee-carter")));
    assertThat(pipeline(injector, "model: lee-carter").model()).isInstanceOf(Counted.class);
    injector.getInstance(Key.get(Model.class, named("coda"))).fit(DATA, FitContext.seeded(1));
    assertThat(fits).hasPositiveValue();
  }

  private static Module declaring(String boundAs, List<Integer> given) {
    Option<Integer> size = Option.whole("size", "A size.", 1, 9).byDefault(1);
    Extension<Model> extension =
        new Extension<>(
            Model.KIND,
            "apc",
            "Notes its size.",
            List.of(size),
            options -> {
              given.add(options.get(size));
              return LeeCarter.poisson();
            });
    return binder ->
        binder
            .bind(new TypeLiteral<Extension<Model>>() {})
            .annotatedWith(named(boundAs))
            .toInstance(extension);
  }

  @Test
  void aBoundDeclarationBringsItsOptions() {
    List<Integer> given = new ArrayList<>();
    Injector injector = Guice.createInjector(new GrauntModule(), declaring("apc", given));
    pipeline(injector, "model: {name: apc, size: 7}");
    injector.getInstance(Key.get(Model.class, named("apc")));
    assertThat(given).containsExactly(7, 1);
  }

  @Test
  void aDeclarationUnderAnotherNameIsRefused() {
    Injector injector = Guice.createInjector(new GrauntModule(), declaring("other", List.of()));
    assertThatThrownBy(() -> injector.getInstance(Plugins.class)).hasMessageContaining("same name");
  }
}
