package org.vaxplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class InstallationTest {
  @Test
  void aFolderOnAShareKeepsItsServer() {
    assertThat(Installation.url(URI.create("file://health_1/shared%20tools/vaxplan/")))
        .isEqualTo("file://health_1/shared tools/vaxplan/");
    assertThat(Installation.url(URI.create("file:///C:/vaxplan/"))).isEqualTo("file:/C:/vaxplan/");
  }
}
