package org.vaxplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.InvalidInputException;

class AtomicFolderTest {
  @TempDir
  private Path folder;

  private void write(String text, String... names) {
    try (AtomicFolder set = new AtomicFolder(folder)) {
      for (String name : names) {
        set.add(name, out -> out.write(text));
      }
      set.commit("summary");
    }
  }

  @Test
  void aSetReplacesAnEarlierOneAndLeavesOtherFiles() {
    write("old", "a", "b", "summary");
    write("new", "a", "summary");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "summary");
    assertThat(folder.resolve("a")).hasContent("new");
  }

  @Test
  void aSetThatIsHalfInPlaceSaysSo() throws IOException {
    write("old", "a", "summary");
    try (AtomicFolder set = new AtomicFolder(folder)) {
      for (String name : List.of("a", "b", "summary")) {
        set.add(name, out -> out.write("new"));
      }
      Files.createDirectory(folder.resolve("b"));
      assertThatThrownBy(() -> set.commit("summary")).isInstanceOf(InvalidInputException.class);
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", AtomicFolder.MARK);
  }

  @Test
  void theDraftOfAKilledProcessGoesWithTheNextWrite() throws IOException {
    AtomicFiles.writeText(folder.resolve("a"), out -> {
      String draft = folder.toFile().list()[0];
      Files.createFile(
          folder.resolve(draft.replace("-" + ProcessHandle.current().pid() + "-", "-2000000000-")));
    });
    assertThat(folder.toFile().list()).hasSize(2);
    write("new", "a", "summary");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "summary");
  }

  @Test
  void aFileThatCannotBeReplacedMayBeOpenInExcel() throws IOException {
    Path file = Files.createFile(folder.resolve("plan.xlsx"));
    assertThat(AtomicFiles.unwritable(file, new AccessDeniedException(file.toString())))
        .hasMessageContainingAll("plan.xlsx", "open in Excel");
  }
}
