package org.vaxplan.tables;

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

/**
 * An xlsx workbook (ECMA-376), transitional or strict: its sheets, and what they share. Elements are
 * matched by their local names, which the two dialects have in common.
 *
 * <p>It is read with the JDK's XML parser, because no library takes all that users' files hold. POI refuses
 * strict workbooks. fastexcel's reader fails on those too, on ISO date cells and on a workbook without styles.
 */
final class XlsxWorkbook implements Workbook {
  /** Each sheet's part in the archive, by the sheet's name. */
  private final Map<String, String> sheets = new LinkedHashMap<>();

  private final XmlArchive archive;
  private final String shared;
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private LocalDate dayZero = DateReader.SERIAL_ZERO;
  private Optional<Boolean> awaitsCalculation = Optional.empty();

  /** @throws InvalidInputException if it is damaged or too large */
  XlsxWorkbook(byte[] content) {

    archive = new XmlArchive(content);
    String main = archive.related("", "Type").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> byId = archive.related(main, "Id");
    archive.forEachElement(main, xml -> readDescription(xml, byId));
    if (sheets.isEmpty()) {
      throw XmlArchive.damaged();
    }
    Map<String, String> byType = archive.related(main, "Type");
    shared = byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
    String formats = byType.getOrDefault("styles", "xl/styles.xml");
    if (archive.has(formats)) {
      readStyles(formats);
    }
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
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

  @Override
  public SheetCells sheet(String name) {
    XlsxSheet sheet = new XlsxSheet(this);
    archive.forEachElement(
        Objects.requireNonNull(sheets.get(name)), this::readStrings, sheet::read);
    return sheet.cells();
  }

  private void readStrings() {
    if (strings.isEmpty() && archive.has(shared)) {
      archive.forEachElement(shared, xml -> {
        if (xml.getLocalName().equals("si")) {
          strings.add(XlsxSheet.richText(xml));
        }
      });
    }
  }

  private void readDescription(XMLStreamReader xml, Map<String, String> parts) {
    String element = xml.getLocalName();
    if (element.equals("sheet")) {
      sheets.put(
          XlsxSheet.unescaped(XmlArchive.attribute(xml, "name")),
          parts.getOrDefault(XmlArchive.attribute(xml, "id"), ""));
    } else if (element.equals("workbookPr") && isSet(xml, "date1904")) {
      dayZero = CellFormat.ZERO_OF_1904;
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
