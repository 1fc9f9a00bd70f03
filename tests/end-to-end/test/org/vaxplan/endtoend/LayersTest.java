package org.vaxplan.endtoend;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the layers of docs/development.md. The compiler holds each bundle to its manifest. */
class LayersTest {
  private static final Path BUNDLES = Product.CHECKOUT.resolve("bundles");

  /** What each bundle may use, together with all that those may use. */
  private static final Map<String, List<String>> BELOW = Map.ofEntries(
      entry("model", List.of()),
      entry("solver", List.of("model")),
      entry("strategy", List.of("model")),
      entry("testkit", List.of("strategy")),
      entry("analysis", List.of("strategy", "solver")),
      entry("io", List.of("model")),
      entry("tables", List.of("io")),
      entry("store", List.of("analysis", "io")),
      entry("strategies", List.of("analysis", "tables")),
      entry("report", List.of("store")),
      entry("plugins", List.of("store")),
      entry("app", List.of("report", "plugins", "tables")),
      entry("cli", List.of("app", "strategies")),
      entry("launcher", List.of()),
      entry("charts", List.of("report")),
      entry("workbench", List.of("app", "charts", "strategies")));

  private static final Pattern OURS = Pattern.compile("(?<=org\\.vaxplan\\.)[a-z]+");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w)\\]!-])--[a-z][-a-z0-9]*");
  private static final Pattern TEXT =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\n]*", Pattern.DOTALL);

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      return folders
          .flatMap(folder -> matches(OURS, folder.getFileName().toString()))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleUsesOnlyTheLayersBelowIt(String bundle) throws IOException {
    String needs = needs(bundle);
    assertThat(matches(OURS, needs)).isSubsetOf(allBelow(bundle));
    if (!List.of("charts", "workbench").contains(bundle)) {
      assertThat(needs).doesNotContain("swt", "jface");
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheCommandLineSpellsAFlag(String bundle) throws IOException {
    if (!List.of("cli", "launcher").contains(bundle)) {
      for (Path source : sources(bundle)) {
        assertThat(matches(TEXT, Files.readString(source)).flatMap(text -> matches(FLAG, text)))
            .as("flags in %s; refer to a Setting instead", source)
            .isEmpty();
      }
    }
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    Stream.Builder<String> names = Stream.builder();
    for (String bundle : bundles()) {
      sources(bundle).forEach(source -> names.add(source.getFileName().toString()));
    }
    assertThat(names.build().filter(name -> !name.equals("package-info.java")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private static Set<String> allBelow(String bundle) {
    assertThat(BELOW).as("the layers").containsKey(bundle);
    Set<String> all = new TreeSet<>(BELOW.get(bundle));
    BELOW.get(bundle).forEach(lower -> all.addAll(allBelow(lower)));
    return all;
  }

  private static String needs(String bundle) throws IOException {
    try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
      Attributes headers = new Manifest(in).getMainAttributes();
      return headers.getValue("Import-Package") + "," + headers.getValue("Require-Bundle");
    }
  }

  private static List<Path> sources(String bundle) throws IOException {
    try (Stream<Path> files = Files.walk(folder(bundle).resolve("src"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private static Path folder(String bundle) {
    return BUNDLES.resolve("org.vaxplan." + bundle);
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }
}
