package org.vaxplan.workbench.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualPagesTest {
  @TempDir
  Path folder;

  @Test
  void linksLeadToTheOtherPagesAndIntoTheInstallation() throws IOException {
    Path docs = Files.createDirectories(folder.resolve("my #1/docs"));
    Files.writeString(docs.resolveSibling("README.md"), "[Window](docs/workbench.md#what-if)");
    Files.writeString(
        docs.resolve("workbench.md"),
        "## What if\n\n![It](images/a.png)\n\n| Key |\n|---|\n| F1 |\n");
    Path page = Manual.render(docs.resolveSibling("releng/product"), folder.resolve("pages"));
    assertThat(page)
        .content()
        .contains(
            "id=\"what-if\"",
            "<td>F1</td>",
            docs.resolve("images/a.png").toUri().toString());
    assertThat(page.resolveSibling("README.html"))
        .content()
        .contains("href=\"workbench.html#what-if\"");
  }

  @Test
  void aMissingManualIsNamed() {
    assertThatThrownBy(() -> Manual.render(folder, folder)).hasMessageContaining("docs is missing");
  }
}
