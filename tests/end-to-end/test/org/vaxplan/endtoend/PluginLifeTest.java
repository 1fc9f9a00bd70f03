package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLifeTest {
  private Product product;

  @BeforeEach
  void unpack(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
  }

  @Test
  void aNewerVersionUpgradesAndAStrategysIdRemoves() throws IOException {
    product.install(idle("test.rule", "1.9.0", "old").build()).ok();
    assertThat(product.install(idle("test.rule", "1.10.0", "new").build()).ok())
        .isEqualTo("Upgraded test.rule 1.10.0 (strategy new) from 1.9.0.\n");
    assertThat(product.run("strategies").ok()).contains("\nnew\n").doesNotContain("\nold\n");
    assertThat(Product.only(product.store(), "*.jar").toString()).contains("1.10.0");
    assertThat(product.run("plugins", "list", "--format", "csv").ok())
        .contains("test.rule,test.rule,1.10.0,new,");
    product.run("plugins", "remove", "new").ok();
    assertThat(product.run("plugins", "list").ok()).isEqualTo("No plugins are installed.\n");
  }

  @Test
  void aPluginMayHaveOnlyViews() throws IOException {
    Path jar = new PluginJar(product, "test.view", "1.0.0")
        .file(
            "plugin.xml",
            "<plugin><extension point='org.vaxplan.workbench.views'><view id='v' name='V' class='test.V'/></extension></plugin>")
        .build();
    assertThat(product.install(jar).ok()).contains("test.view 1.0.0 (views for the workbench)");
    assertThat(product.run("plugins", "list").ok()).contains("test.view", "ready");
  }

  @Test
  void aPluginThatNoLongerResolvesIsReportedAndFailsItsOwnRun() throws IOException {
    product.install(idle("test.rule", "1.0.0", "rule").build()).ok();
    // The same as if Vaxplan had moved on to another API.
    Path outdated = idle("test.rule", "1.0.0", "rule")
        .header("Import-Package", "org.vaxplan.strategy;version=\"[0.1,0.2)\"")
        .build();
    Path installed = Product.only(product.store(), "*.jar");
    Files.copy(outdated, installed, StandardCopyOption.REPLACE_EXISTING);

    Result listed = product.run("plugins", "list");
    assertThat(listed.ok()).contains("broken");
    assertThat(listed.err())
        .contains("test.rule is broken", "org.vaxplan.strategy from version 0.1.0");
    Result compared = product.run("compare", "wallonia", "-s", "rule", "-s", "oldest-first");
    assertThat(compared.status()).isEqualTo(1);
    assertThat(compared.out()).contains(" 913 ");
    assertThat(compared.err())
        .contains("Strategy rule (from test.rule) failed while loading", "from version 0.1.0");

    Files.delete(installed);
    assertThat(product.run("strategies").err()).contains("Strategy rule", "is missing");
    product.install(idle("test.rule", "1.0.0", "rule").build()).ok();
    product.run("compare", "wallonia", "-s", "rule").ok();
  }

  @Test
  void aDamagedIndexStopsOnlyThePlugins() throws IOException {
    product.install(idle("test.rule", "1.0.0", "rule").build()).ok();
    Files.writeString(product.store().resolve("installed.json"), "{\"format\": 1, \"plu");
    Result result = product.run("strategies");
    assertThat(result.ok()).contains("mpc");
    assertThat(result.err()).startsWith("Warning: No plugin was loaded").contains("installed.json");
    product.run("plugins", "remove", "rule").assertRefused("damaged");
  }

  @Test
  void installationsAtOnceAllLastAndStayWithTheirOwnProduct(@TempDir Path elsewhere)
      throws IOException {
    List<Path> jars = List.of(
        idle("test.a", "1.0.0", "a").build(),
        idle("test.b", "1.0.0", "b").build(),
        idle("test.c", "1.0.0", "c").build());
    Result.together(
            jars.size(), i -> product.command("plugins", "install", jars.get(i).toString()))
        .forEach(Result::ok);
    assertThat(product.run("plugins", "list").ok()).contains("test.a", "test.b", "test.c");

    Product other = new Product(Product.unpack("headless", elsewhere).folder(), product.user());
    ProcessBuilder sharing = other.command("plugins", "list");
    sharing.environment().put("VAXPLAN_HOME", product.store().getParent().toString());
    assertThat(Result.of(sharing).ok()).contains("test.a");
    assertThat(other.run("plugins", "list").ok()).startsWith("No plugins");
  }

  /** The workbench relies on this. Here a plugin plays its part. */
  @Test
  void aChangeTakesEffectInTheRunningProcess() throws Exception {
    Path old = idle("test.rule", "0.9.0", "old").build();
    Path site = site(Map.of(idle("test.rule", "1.0.0", "new").build(), ""));
    String show = """
        void show() {
          System.out.println(org.vaxplan.strategy.run.Catalog.installed().all().stream()
              .filter(strategy -> strategy.plugin().equals("test.rule"))
              .map(strategy -> strategy.id() + strategy.options()).toList());
        }
        """;
    String steps = """
        org.vaxplan.plugins.Plugins plugins = org.vaxplan.plugins.Plugins.ofUser();
        for (String path : new String[] {"%s", "%2$s", "%2$s"}) {
          plugins.install(java.nio.file.Path.of(path));
          show();
        }
        plugins.remove("test.rule");
        show();
        """.formatted(product.user().relativize(old), product.user().relativize(site));
    product
        .install(new PluginJar(product, "test.driver", "1.0.0")
            .header(
                "Import-Package",
                "org.vaxplan.model,org.vaxplan.plugins,org.vaxplan.strategy,org.vaxplan.strategy.run")
            .strategy("driver", show, steps + PluginJar.IDLE)
            .build())
        .ok();
    Result result = product.run("compare", "wallonia", "-s", "driver", "--time-limit", "300");
    result.ok();
    assertThat(result.err()).isEqualTo("[old[]]\n[new[]]\n[new[]]\n[]\n");
  }

  @Test
  void aPluginThatAnotherNeedsStays() throws IOException {
    product.install(idle("test.base", "1.0.0", "base").build()).ok();
    product
        .install(idle("test.top", "1.0.0", "top")
            .header("Require-Bundle", "test.base")
            .build())
        .ok();
    product.run("plugins", "remove", "base").assertRefused("test.top would stop working");
    product.run("compare", "wallonia", "-s", "base", "-s", "top").ok();
  }

  @Test
  void aSiteBringsTheLibrariesThatAreNeededAndItsChecksumsHold() throws Exception {
    Path library = new PluginJar(product, "test.library", "1.0.0")
        .header("Export-Package", "test.library")
        .file(
            "Doses.java",
            "package test.library; public class Doses { public static double[] none(int n) { return new double[n]; } }")
        .build();
    Path rule = new PluginJar(product, "test.rule", "1.0.0")
        .header("Require-Bundle", "test.library")
        .compiledWith(library)
        .strategy(
            "rule", "return today -> Decision.of(test.library.Doses.none(today.state().size()));")
        .build();
    Path unneeded =
        new PluginJar(product, "test.unneeded", "1.0.0").file("a.txt", "").build();
    Path site = site(Map.of(
        library,
        "",
        unneeded,
        "",
        rule,
        "<required namespace='osgi.bundle' name='test.library' range='0.0.0'/>"));
    Path copy = site.resolve("plugins").resolve(library.getFileName());

    Files.copy(unneeded, copy, StandardCopyOption.REPLACE_EXISTING);
    product.install(site).assertRefused("test.library is damaged");
    Files.copy(library, copy, StandardCopyOption.REPLACE_EXISTING);
    Path zip = product.user().resolve("site.zip");
    PluginJar.tool("jar", List.of("cfM", zip.toString(), "-C", product.user().toString(), "site"));
    product.install(zip).ok();
    product.run("compare", "wallonia", "-s", "rule").ok();
    assertThat(product.store()).isDirectoryNotContaining("glob:**unneeded*");

    Files.writeString(site.resolve("content.xml"), "<repository");
    product.install(site).assertRefused("the p2 site cannot be read");
  }

  private PluginJar idle(String id, String version, String strategy) {
    return new PluginJar(product, id, version).strategy(strategy, PluginJar.IDLE);
  }

  /** A p2 site of bundles in version 1.0.0, each with its requirements as XML. */
  private Path site(Map<Path, String> jars) throws Exception {
    Path site = Files.createDirectories(product.user().resolve("site/plugins")).getParent();
    StringBuilder units = new StringBuilder();
    StringBuilder artifacts = new StringBuilder();
    for (Path jar : jars.keySet()) {
      Files.copy(jar, site.resolve("plugins").resolve(jar.getFileName()));
      String id = jar.getFileName().toString().split("_")[0];
      units.append("""
          <unit id='%1$s' version='1.0.0'>
            <provides><provided namespace='osgi.bundle' name='%1$s' version='1.0.0'/></provides>
            <requires>%2$s</requires>
            <artifacts><artifact classifier='osgi.bundle' id='%1$s' version='1.0.0'/></artifacts>
          </unit>
          """.formatted(id, jars.get(jar)));
      artifacts.append("""
          <artifact classifier='osgi.bundle' id='%s' version='1.0.0'>
            <properties><property name='download.checksum.sha-256' value='%s'/></properties>
          </artifact>
          """.formatted(
          id,
          HexFormat.of()
              .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)))));
    }
    Files.writeString(site.resolve("content.xml"), """
        <?metadataRepository version='1.2.0'?>
        <repository name='test' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <properties/><units>%s</units>
        </repository>
        """.formatted(units));
    Files.writeString(site.resolve("artifacts.xml"), """
        <?artifactRepository version='1.1.0'?>
        <repository name='test' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
          <properties/>
          <mappings>
            <rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}_${version}.jar'/>
          </mappings>
          <artifacts>%s</artifacts>
        </repository>
        """.formatted(artifacts));
    return site;
  }
}
