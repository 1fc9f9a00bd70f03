package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site on disk can point anywhere. Installing from it must not reach the server that it names. */
class LocalSiteTest {
  private static final String P2 = "org.eclipse.equinox.internal.p2.";
  private static final AtomicInteger CONNECTIONS = new AtomicInteger();

  private static Product product;
  private static ServerSocket server;
  private static String remote;

  @BeforeAll
  static void listen(@TempDir Path temporary) throws IOException {
    product = Product.unpack("headless", temporary);
    server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    remote = "http://127.0.0.1:" + server.getLocalPort() + "/site";
    new Thread(() -> {
          while (!server.isClosed()) {
            try (Socket caller = server.accept()) {
              CONNECTIONS.incrementAndGet();
            } catch (IOException closed) {
              return;
            }
          }
        })
        .start();
  }

  @AfterAll
  static void close() throws IOException {
    server.close();
  }

  @Test
  void aRemoteChildIsRefusedAtAnyDepth(@TempDir Path site) throws IOException {
    composite(site, "inner");
    composite(site.resolve("inner"), remote);
    Result result = product.install(site);
    assertThat(CONNECTIONS).hasValue(0);
    result.assertRefused(remote, "not installed from the network");
  }

  @Test
  void aRemoteJarIsRefused(@TempDir Path site) throws IOException {
    simple(site, remote + "/plugin.jar");
    Result result = product.install(site);
    assertThat(CONNECTIONS).hasValue(0);
    result.assertRefused(remote, "not installed from the network");
  }

  @Test
  void localChildrenAreRead(@TempDir Path site) throws IOException {
    composite(site, "inner");
    simple(site.resolve("inner"), "${repoUrl}/plugin.jar");
    Files.copy(
        new PluginJar(product, "test.child", "1.0.0")
            .strategy("child", PluginJar.IDLE)
            .build(),
        site.resolve("inner/plugin.jar"));
    assertThat(product.install(site).ok()).contains("Installed test.child 1.0.0");
    assertThat(CONNECTIONS).hasValue(0);
  }

  private static void composite(Path site, String child) throws IOException {
    String body = "<children size='1'><child location='" + child + "'/></children>";
    index(
        site,
        "compositeContent",
        "compositeMetadata",
        P2 + "metadata.repository.CompositeMetadataRepository",
        body);
    index(
        site,
        "compositeArtifacts",
        "compositeArtifact",
        P2 + "artifact.repository.CompositeArtifactRepository",
        body);
  }

  /** A site with one bundle, whose downloads it also wants counted on the server. */
  private static void simple(Path site, String jar) throws IOException {
    String artifact = "<artifact classifier='osgi.bundle' id='test.child' version='1.0.0'>";
    index(
        site,
        "content",
        "metadata",
        P2 + "metadata.repository.LocalMetadataRepository",
        """
        <units size='1'><unit id='test.child' version='1.0.0'>
        <provides size='1'><provided namespace='org.eclipse.equinox.p2.iu' name='test.child' version='1.0.0'/></provides>
        <artifacts size='1'>%s</artifact></artifacts>
        </unit></units>""".formatted(artifact));
    index(
        site,
        "artifacts",
        "artifact",
        "org.eclipse.equinox.p2.artifact.repository.simpleRepository",
        """
        <properties size='1'><property name='p2.statsURI' value='%s'/></properties>
        <mappings size='1'><rule filter='(classifier=osgi.bundle)' output='%s'/></mappings>
        <artifacts size='1'>%s
        <properties size='1'><property name='download.stats' value='child'/></properties>
        </artifact></artifacts>""".formatted(remote, jar, artifact));
  }

  private static void index(Path site, String file, String kind, String type, String body)
      throws IOException {
    Files.writeString(
        Files.createDirectories(site).resolve(file + ".xml"),
        "<?xml version='1.0' encoding='UTF-8'?><?%sRepository version='1.0.0'?><repository name='Test' type='%s' version='1.0.0'>%s</repository>"
            .formatted(kind, type, body));
  }
}
