package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin written against release 1.0 still compiles and links, as japicmp judges it. */
class ReleasedApiTest {
  private static final List<String> BUNDLES = List.of("model", "solver", "strategy", "testkit");

  @Test
  void theFourApiPackagesOnlyGrow(@TempDir Path temporary) throws IOException {
    Path plugins = Product.unpack("headless", temporary).folder().resolve("plugins");
    List<JApiCmpArchive> today = new ArrayList<>();
    for (String bundle : BUNDLES) {
      today.add(archive(Product.only(plugins, "org.vaxplan." + bundle + "_*.jar")));
    }
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);

    List<JApiClass> released = new JarArchiveComparator(options)
        .compare(List.of(archive(ReleasedOutputTest.RELEASE.resolve("api.jar"))), today).stream()
            .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
            .toList();

    assertThat(released)
        .extracting(JApiClass::getFullyQualifiedName)
        .contains(
            "org.vaxplan.model.State",
            "org.vaxplan.solver.Planner",
            "org.vaxplan.strategy.Today",
            "org.vaxplan.testkit.StrategyContract");
    assertThat(released.stream()
            .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .map(JApiClass::getFullyQualifiedName))
        .as("types that break a plugin of release 1.0")
        .isEmpty();
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), jar.getFileName().toString());
  }
}
