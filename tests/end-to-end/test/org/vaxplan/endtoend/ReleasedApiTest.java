package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plugin written against a release still compiles and links, as japicmp judges it. */
class ReleasedApiTest {
  private static final List<String> BUNDLES =
      List.of("model", "solver", "strategy", "testkit", "workbench");

  @ParameterizedTest
  @MethodSource("org.vaxplan.endtoend.ReleasedOutputTest#releases")
  void theApiPackagesOnlyGrow(String release, @TempDir Path temporary) throws IOException {
    Path plugins = Product.unpack("linux-x86_64", temporary).folder().resolve("plugins");
    List<JApiCmpArchive> today = new ArrayList<>();
    for (String bundle : BUNDLES) {
      today.add(archive(Product.only(plugins, "org.vaxplan." + bundle + "_*.jar")));
    }
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);

    List<JApiClass> released = new JarArchiveComparator(options)
            .compare(List.of(archive(ReleasedOutputTest.pinned(release).resolve("api.jar"))), today)
            .stream()
            .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
            .toList();

    assertThat(released)
        .extracting(JApiClass::getFullyQualifiedName)
        .contains(
            "org.vaxplan.model.State",
            "org.vaxplan.solver.Planner",
            "org.vaxplan.strategy.Today",
            "org.vaxplan.testkit.StrategyContract");
    assertThat(released.stream().flatMap(ReleasedApiTest::breaks))
        .as("changes that break a plugin of release " + release)
        .isEmpty();
  }

  /** japicmp also judges the members that no plugin can see, so those are left out here. */
  private static Stream<String> breaks(JApiClass type) {
    return Stream.of(
            Stream.of(type, type.getSuperclass()),
            type.getInterfaces().stream(),
            type.getConstructors().stream().filter(ReleasedApiTest::isVisible),
            type.getMethods().stream().filter(ReleasedApiTest::isVisible),
            type.getFields().stream().filter(ReleasedApiTest::isVisible))
        .<JApiCompatibility>flatMap(parts -> parts)
        .flatMap(part -> part.getCompatibilityChanges().stream()
            .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
            .map(change -> type.getFullyQualifiedName() + ": " + change.getType() + " in " + part));
  }

  private static boolean isVisible(JApiHasAccessModifier member) {
    return member
        .getAccessModifier()
        .getOldModifier()
        .or(member.getAccessModifier()::getNewModifier)
        .filter(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
        .isPresent();
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), jar.getFileName().toString());
  }
}
