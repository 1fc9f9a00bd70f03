package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.importing.TablePicker;
import org.vaxplan.workbench.widgets.Controls;

class RolesTest {
  @Test
  void aRoleIsShownAboveItsColumnChangedThereAndSavedInALayout(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(
        folder.resolve("reports.csv"),
        "date,deaths,late\n2021-01-01,5,100\n2021-01-02,7,200\n2021-01-03,9,300\n");
    try (Window window = Window.of(folder, "none")) {
      Composite page = Controls.page(new Composite(window.shell, SWT.NONE));
      TablePicker picker =
          new TablePicker(page, window.workspace, window.prompts, TableKind.DEATHS, () -> {});
      window.shell.layout(true, true);
      field(page, "File").setText(file.toString());
      window.await(picker::isReadable);
      Table table = all(page, Table.class).get(0);
      assertEquals(List.of("date", "count", "ignored"), roles(table));

      change(window, picker, table, 1, "ignored");
      change(window, picker, table, 2, "count");
      assertEquals(List.of("date", "ignored", "count"), roles(table));
      assertSays(page, "600");

      Path layout = folder.resolve("layout.json");
      window.prompts.files.addAll(List.of(file, layout, layout));
      click(page, "Save Layout");
      assertEquals(1, window.prompts.errors.size(), "the table itself is not written over");
      click(page, "Save Layout");
      field(page, "Roles").setText("");
      click(page, "Use Layout");
      window.await(picker::isReadable);
      assertEquals(List.of("date", "ignored", "count"), roles(table));
    }
  }

  private static void change(
      Window window, TablePicker picker, Table table, int column, String role) {
    Menu menu = (Menu) table.getData();
    table.getColumn(column).notifyListeners(SWT.Selection, new Event());
    menu.setVisible(false);
    Stream.of(menu.getItems())
        .filter(item -> item.getText().equals(role))
        .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
    window.await(picker::isReadable);
  }

  private static List<String> roles(Table table) {
    return Stream.of(table.getColumns())
        .map(column -> column.getText().split("[\\s:]")[0])
        .toList();
  }
}
