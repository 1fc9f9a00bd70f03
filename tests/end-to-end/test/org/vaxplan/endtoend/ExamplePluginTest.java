package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginTest {
  @Test
  void theExampleIsBuiltInstalledComparedAndRemoved(@TempDir Path temporary) throws IOException {
    Product product = Product.unpack("linux-x86_64", temporary);
    Path site = buildExample(product, temporary.resolve("my plugin"));
    Result.of(new ProcessBuilder("chmod", "-R", "a-w", product.folder().toString()))
        .ok();
    Map<Path, Integer> installation = Product.snapshot(product.folder());
    assertThat(product.run("strategies").ok()).contains("mpc").doesNotContain("hotspot");

    Result installed = product.install(product.user().relativize(site.resolve("hotspot-site.zip")));
    assertThat(installed.ok()).startsWith("Installed com.example.hotspot 1.0.0");
    assertThat(installed.err()).hasLineCount(1).contains("runs with your rights");
    assertThat(product.run("plugins", "list").ok()).contains("com.example.hotspot", "ready");
    assertThat(product.run("strategies").ok()).contains("hotspot\n", "focus=");

    Result compared = product.run(
        "compare",
        "wallonia",
        "-s",
        "hotspot",
        "-s",
        "mpc",
        "-s",
        "proportional",
        "--format",
        "json");
    compared.ok();
    List<Double> deaths =
        compared.runs().stream().map(run -> run.get("deaths").getAsDouble()).toList();
    assertThat(deaths.get(0)).isStrictlyBetween(deaths.get(1), deaths.get(2));

    Product headless = Product.unpack("headless", temporary.resolve("headless"));
    headless.install(site.resolve("hotspot-site.zip")).ok();
    assertThat(headless
            .run("compare", "wallonia", "-s", "hotspot", "--format", "json")
            .runs()
            .get(0)
            .get("deaths")
            .getAsDouble())
        .isEqualTo(deaths.get(0));

    assertThat(product.install(site.resolve("repository")).ok()).startsWith("Reinstalled");
    assertThat(product.run("plugins", "remove", "com.example.hotspot").ok()).startsWith("Removed");
    assertThat(product.run("strategies").ok()).contains("mpc").doesNotContain("hotspot");
    product.run("compare", "wallonia", "-s", "hotspot").assertRefused("no such strategy");
    assertThat(product.store()).isDirectoryNotContaining("glob:**.jar");
    assertThat(Product.snapshot(product.folder())).isEqualTo(installation);
    Result.of(new ProcessBuilder("chmod", "-R", "u+w", product.folder().toString()))
        .ok();
  }

  /** Builds the archive's copy of the example against the zipped repository; returns the site's folder. */
  private static Path buildExample(Product product, Path project) throws IOException {
    Result.of(new ProcessBuilder(
            "cp",
            "-R",
            product.folder().resolve("examples/strategy-plugin").toString(),
            project.toString()))
        .ok();
    Path repository = Product.only(
        Product.CHECKOUT.resolve("releng/org.vaxplan.product/target"), "vaxplan-*-repository.zip");
    ProcessBuilder maven = new ProcessBuilder(
            System.getProperty("maven.home") + "/bin/mvn",
            "-B",
            "verify",
            "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
            "-Dvaxplan.repository=jar:" + repository.toFile().toURI() + "!/")
        .directory(project.toFile());
    if (Boolean.getBoolean("maven.offline")) {
      maven.command().add("--offline");
    }
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    assertThat(Result.of(maven).ok()).contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0");
    return project.resolve("site/target");
  }
}
