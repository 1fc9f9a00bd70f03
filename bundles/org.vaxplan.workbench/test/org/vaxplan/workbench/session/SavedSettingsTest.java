package org.vaxplan.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedSettingsTest {
  @TempDir
  Path folder;

  @Test
  void twoWindowsKeepEachOthersFiles() throws IOException {
    Path a = Files.createFile(folder.resolve("a \u00e9.json"));
    Path b = Files.createFile(folder.resolve("b.json"));
    SavedSettings first = savedSettings();
    SavedSettings second = savedSettings();
    first.used(a);
    second.used(b);
    assertThat(savedSettings().recentFiles()).containsExactly(b, a);
    Files.delete(b);
    assertThat(savedSettings().recentFiles()).containsExactly(a);
  }

  @Test
  void aDamagedEntryCostsOnlyItself() throws IOException {
    for (String damage : List.of("tab=\\uZZ", "\u00ff\u00fe\0\7")) {
      Files.writeString(
          folder.resolve("settings"),
          damage + "\nfolder=C:\\\\users\n",
          StandardCharsets.ISO_8859_1);
      savedSettings().put("tab", List.of("doses"));
      assertThat(savedSettings().get("tab")).containsExactly("doses");
      assertThat(savedSettings().get("folder")).containsExactly("C:\\users");
    }
  }

  private SavedSettings savedSettings() {
    return new SavedSettings(folder.resolve("settings"));
  }
}
