package org.vaxplan.tables;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;

/** A spreadsheet file, in either of Excel's formats. */
interface Workbook {
  /** The sheets' names, in order. */
  List<String> sheets();

  /** One of the {@link #sheets}. */
  SheetCells sheet(String name);

  /**
   * The workbook in these bytes, if they start as a zip archive or as an old Excel file does.
   *
   * @throws InvalidInputException if it is damaged or too large
   */
  static Optional<Workbook> of(byte[] content) {
    return switch (content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt()) {
      case 0x504B0304 -> Optional.of(new XlsxWorkbook(content));
      case 0xD0CF11E0 -> Optional.of(XlsWorkbook.read(content));
      default -> Optional.empty();
    };
  }

  /** The sheet that the user named, or else the only one with numbers. */
  default Grid read(String file, Optional<String> name, Setting setting) {
    String all = "Its sheets are: " + String.join(", ", sheets()) + ".";
    if (name.isPresent()) {
      return grid(
          file,
          sheets().stream()
              .filter(sheet -> Cells.fold(sheet).equals(Cells.fold(name.get())))
              .findFirst()
              .orElseThrow(() -> new InvalidInputException(
                  "",
                  "the workbook has no sheet " + Cells.quote(name.get()) + ". "
                      + Spelling.nearest(name.get(), sheets())
                          .map(near -> "Did you mean \"" + near + "\"?")
                          .orElse(all))));
    }
    List<Grid> used = sheets().stream()
        .map(sheet -> grid(file, sheet))
        .filter(grid -> grid.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(Cells::isNumber)
                .limit(2)
                .count()
            == 2)
        .limit(2)
        .toList();
    if (used.size() > 1) {
      throw new InvalidInputException(
          "",
          Message.of(
              "the workbook has " + sheets().size() + " sheets. Choose one with ",
              setting.to("NAME"),
              ". " + all));
    }
    return used.isEmpty() ? grid(file, sheets().get(0)) : used.get(0);
  }

  private Grid grid(String file, String name) {
    return sheet(name).grid(file + ", sheet " + name);
  }
}
