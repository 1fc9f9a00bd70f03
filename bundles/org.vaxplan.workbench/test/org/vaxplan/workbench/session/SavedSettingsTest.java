package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.store.scenario.ScenarioFiles;

class SavedSettingsTest {
  @TempDir
  Path folder;

  @Test
  void twoWindowsKeepEachOthersFiles() throws IOException {
    Path a = Files.createFile(folder.resolve("a \u00e9.json"));
    Path b = Files.createFile(folder.resolve("b.json"));
    SavedSettings first = memory();
    SavedSettings second = memory();
    first.used(a);
    second.used(b);
    assertThat(memory().recentFiles()).containsExactly(b, a);
    Files.delete(b);
    assertThat(memory().recentFiles()).containsExactly(a);
  }

  @Test
  void aDamagedFileMeansTheDefaults() throws IOException {
    for (byte[] damage :
        List.of("tab=\\uZZ".getBytes(StandardCharsets.UTF_8), new byte[] {-1, -2, 0, 7})) {
      Files.write(folder.resolve("settings"), damage);
      assertThat(memory().get("tab")).isEmpty();
      memory().put("tab", List.of("doses"));
      assertThat(memory().get("tab")).containsExactly("doses");
    }
  }

  @Test
  void aLastFileThatNoLongerReadsMeansWallonia() throws IOException {
    memory()
        .put(
            "lastFile", List.of(Files.writeString(folder.resolve("a.json"), "{").toString()));
    assertThat(Session.lastDocument(memory()).scenario())
        .isEqualTo(ScenarioFiles.builtIn("wallonia"));
  }

  private SavedSettings memory() {
    return new SavedSettings(folder.resolve("settings"));
  }
}
