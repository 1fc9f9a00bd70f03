package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.NotesSummary;

class NotesTest {
  @Test
  void linesEndBeforeTheScrollBar(@TempDir Path folder) {
    try (Window window = Window.of(folder, "none")) {
      Notes notes = new Notes(window.shell);
      notes.setLayoutData(null);
      window.shell.layout(true, true);
      window.await(() -> notes.getScrollbarsMode() == SWT.NONE);
      window.settle();
      notes.show(List.of(new Notes.Note("Lead", "i ".repeat(10_000).strip(), false)));
      window.await(() -> notes.getClientArea().width < notes.getSize().x);
      window.await(() -> end(notes) <= notes.getClientArea().width);
      assertTrue(end(notes) > notes.getClientArea().width - 20, "the lines fill their room");
    }
  }

  /** Where the first line's last letter ends; its trailing space may overhang. */
  private static int end(Notes notes) {
    int offset = 0;
    while (notes.getLocationAtOffset(offset + 2).y == notes.getLocationAtOffset(0).y) {
      offset++;
    }
    return notes.getLocationAtOffset(offset).x;
  }

  @Test
  void aGraveWarningIsShownUnderTheFindingAndAMinorOneIsOnlyCounted(@TempDir Path folder) {
    try (Window window = Window.of(folder, "none")) {
      NotesSummary summary = new NotesSummary(Controls.page(new Composite(window.shell, SWT.NONE)));
      summary.show(Stream.concat(
              Notes.Note.all("", List.of("A wins.")),
              Notes.Note.remarks(
                  List.of(
                      Message.of(Harm.FILE, "A row was left out."),
                      Message.of(Harm.WRONG, "The fit is poor.")),
                  List.of()))
          .toList());
      window.shell.layout(true, true);
      window.await(() -> summary.getSize().x > 500);

      assertEquals("A wins. | Warning: The fit is poor.", Widgets.words(summary));
      assertTrue(Widgets.button(summary, "2 Warnings").isEnabled());
    }
  }
}
