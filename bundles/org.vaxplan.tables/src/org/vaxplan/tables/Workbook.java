package org.vaxplan.tables;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;

/**
 * An xlsx workbook (ECMA-376), transitional or strict: its sheets, and what they share. Elements are
 * matched by their local names, which the two dialects have in common.
 */
final class Workbook {
  /** Each sheet's part in the archive, by the sheet's name. */
  private final Map<String, String> sheets = new LinkedHashMap<>();

  private final XmlArchive archive;
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private LocalDate dayZero = DateReader.SERIAL_ZERO;
  private Optional<Boolean> awaitsCalculation = Optional.empty();

  /** @throws InvalidInputException if it is damaged or too large */
  Workbook(byte[] content) {
    if (content[0] != 'P') {
      throw new InvalidInputException(
          "",
          "this is an old xls workbook, or one with a password. Save it as xlsx without one, or as CSV.");
    }
    archive = new XmlArchive(content);
    String main = archive.related("", "Type").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> byId = archive.related(main, "Id");
    archive.forEachElement(main, xml -> readDescription(xml, byId));
    if (sheets.isEmpty()) {
      throw XmlArchive.damaged();
    }
    Map<String, String> byType = archive.related(main, "Type");
    String shared = byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    if (archive.has(shared)) {
      archive.forEachElement(shared, xml -> {
        if (xml.getLocalName().equals("si")) {
          strings.add(Worksheet.richText(xml));
        }
      });
    }
    String formats = byType.getOrDefault("styles", "xl/styles.xml");
    if (archive.has(formats)) {
      readStyles(formats);
    }
  }

  /** Whether the bytes start as a zip archive or as an old Excel file does. */
  static boolean isWorkbook(byte[] content) {
    int start = content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt();
    return start == 0x504B0304 || start == 0xD0CF11E0;
  }

  List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  /** The sheet that the user named, or else the only one with numbers. */
  Grid read(String file, Optional<String> name, Setting setting) {
    String all = "Its sheets are: " + String.join(", ", sheets()) + ".";
    if (name.isPresent()) {
      return sheet(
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
        .map(sheet -> sheet(file, sheet))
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
              "the workbook has " + sheets.size() + " sheets. Choose one with ",
              setting.to("NAME"),
              ". " + all));
    }
    return used.isEmpty() ? sheet(file, sheets().get(0)) : used.get(0);
  }

  String sharedString(int index) {
    return strings.get(index);
  }

  CellFormat format(int style) {
    return style < styles.size() ? styles.get(style) : CellFormat.PLAIN;
  }

  /** The date from which its cells count days. */
  LocalDate dayZero() {
    return dayZero;
  }

  /**
   * Whether it asks to be calculated when it is opened, as programs do that write formulas and cannot
   * evaluate them. Empty if it says nothing on calculation, so that no spreadsheet has saved it.
   */
  Optional<Boolean> awaitsCalculation() {
    return awaitsCalculation;
  }

  private Grid sheet(String file, String name) {
    Worksheet sheet = new Worksheet(this);
    archive.forEachElement(Objects.requireNonNull(sheets.get(name)), sheet::read);
    return sheet.grid(file + ", sheet " + name);
  }

  private void readDescription(XMLStreamReader xml, Map<String, String> parts) {
    String element = xml.getLocalName();
    if (element.equals("sheet")) {
      sheets.put(
          XmlArchive.attribute(xml, "name"),
          parts.getOrDefault(XmlArchive.attribute(xml, "id"), ""));
    } else if (element.equals("workbookPr") && isSet(xml, "date1904")) {
      dayZero = LocalDate.of(1904, 1, 1);
    } else if (element.equals("calcPr")) {
      awaitsCalculation = Optional.of(isSet(xml, "fullCalcOnLoad") || isSet(xml, "forceFullCalc"));
    }
  }

  private void readStyles(String part) {
    Map<String, String> codes = new HashMap<>();
    Set<String> seen = new HashSet<>();
    archive.forEachElement(part, xml -> {
      String element = xml.getLocalName();
      String id = XmlArchive.attribute(xml, "numFmtId");
      seen.add(element);
      if (element.equals("numFmt")) {
        codes.putIfAbsent(id, XmlArchive.attribute(xml, "formatCode"));
      } else if (element.equals("xf") && seen.contains("cellXfs")) {
        styles.add(CellFormat.of(id, codes.getOrDefault(id, "")));
      }
    });
  }

  private static boolean isSet(XMLStreamReader xml, String attribute) {
    return XmlArchive.attribute(xml, attribute).matches("1|true");
  }
}
