package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script at the root, in a tiny checkout whose Maven only counts its builds. */
class CheckoutScriptTest {
  private static final String MAVEN = """
      #!/bin/sh
      echo build >>builds
      echo "[INFO] chatter"
      if [ -e broken ]; then echo "[ERROR] A.java does not compile"; exit 1; fi
      sleep 1
      rm -rf releng/org.vaxplan.product/target
      for platform in linux/gtk/x86_64 macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse; do
        product=releng/org.vaxplan.product/target/products/vaxplan/$platform
        mkdir -p $product/configuration
        touch $product/configuration/config.ini
        printf '#!/bin/sh\\necho "$VAXPLAN_HOME $*"\\n' >$product/vaxplan
        chmod +x $product/vaxplan
      done
      """;

  private Product checkout;
  private Path root;

  @BeforeEach
  void makeCheckout(@TempDir Path temporary) throws IOException {
    root = Files.createDirectory(temporary.toRealPath().resolve("my checkout"));
    checkout = new Product(root, temporary);
    for (String file : List.of(
        "pom.xml",
        "bundles/pom.xml",
        "bundles/a/src/A.java",
        "bundles/a/src/B.java",
        "bundles/a/test/ATest.java",
        "features/pom.xml",
        "features/f/feature.xml",
        "targetplatform/pom.xml",
        "releng/org.vaxplan.product/pom.xml")) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.createFile(root.resolve(file));
    }
    Files.copy(
        Product.CHECKOUT.resolve("vaxplan"), checkout.script(), StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(root.resolve("mvnw"), MAVEN).toFile().setExecutable(true);
    for (Path path : Product.snapshot(root).keySet()) {
      Files.setLastModifiedTime(path, FileTime.from(Instant.now().minusSeconds(60)));
    }
  }

  @Test
  void itBuildsOnlyWhenASourceHasChanged() throws IOException {
    assertThat(checkout.run("a b").ok()).isEqualTo(root + "/.vaxplan a b\n");
    Files.writeString(root.resolve("bundles/a/test/ATest.java"), "changed");
    assertThat(checkout.run("again").err()).isEmpty();
    assertBuilds(1);
    Files.writeString(root.resolve("bundles/a/src/A.java"), "changed");
    checkout.run().ok();
    assertBuilds(2);
    Files.delete(root.resolve("bundles/a/src/B.java"));
    checkout.run().ok();
    assertBuilds(3);
  }

  @Test
  void severalAtOnceShareOneBuildEvenAfterAKill() throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve(".build/lock")).resolve("owner"),
        Result.of(new ProcessBuilder("sh", "-c", "echo $$")).ok());
    assertThat(Result.together(8, i -> checkout.command("go")))
        .allSatisfy(result -> assertThat(result.ok()).isEqualTo(root + "/.vaxplan go\n"));
    assertBuilds(1);
  }

  @Test
  void aFailedBuildIsExplainedAndTriedAgain() throws IOException {
    checkout.run().ok();
    Files.createFile(root.resolve("broken"));
    Files.writeString(root.resolve("pom.xml"), "changed");
    Result failed = checkout.run();
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err())
        .contains("A.java does not compile", "build.log")
        .doesNotContain("chatter");
    Files.delete(root.resolve("broken"));
    checkout.run().ok();
    assertBuilds(3);
  }

  private void assertBuilds(int count) throws IOException {
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(count);
  }
}
