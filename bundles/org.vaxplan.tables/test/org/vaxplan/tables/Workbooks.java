package org.vaxplan.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes minimal xlsx files. A cell is a number, a date or text; {@code 0.5%} is a styled number. */
public final class Workbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  /** Each sheet as its name and then its rows, with cells between bars; {@code '} starts text. */
  public static Path write(Path file, long padding, String... sheets) throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 1; i <= sheets.length; i++) {
        List<String> lines = sheets[i - 1].lines().toList();
        names.append(
            "<sheet name='" + lines.get(0) + "' sheetId='" + i + "' r:id='rId" + i + "'/>");
        relations.append("<Relationship Id='rId" + i + "' Type='" + RELATION
            + "/worksheet' Target='worksheets/sheet" + i + ".xml'/>");
        put(
            zip,
            "xl/worksheets/sheet" + i + ".xml",
            "<worksheet" + MAIN + "><sheetData>" + rows(lines) + "</sheetData></worksheet>");
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
              + "<Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
              + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook" + MAIN + " xmlns:r='" + RELATION + "'><sheets>" + names
              + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
      put(
          zip,
          "xl/styles.xml",
          "<styleSheet" + MAIN
              + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='10'/></cellXfs></styleSheet>");
      byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
      zip.setLevel(1);
      for (long written = 0; written < padding; written += spaces.length) {
        zip.write(spaces);
      }
    }
    return file;
  }

  private static String rows(List<String> lines) {
    StringBuilder xml = new StringBuilder();
    for (int r = 1; r < lines.size(); r++) {
      xml.append("<row r='" + r + "'>");
      String[] cells = lines.get(r).split("\\|");
      for (int c = 0; c < cells.length; c++) {
        xml.append(
            cells[c].isEmpty()
                ? ""
                : "<c r='" + (char) ('A' + c) + r + "'" + cell(cells[c]) + "</c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String cell(String text) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return " s='1'><v>" + (LocalDate.parse(text).toEpochDay() + 25_569) + "</v>";
    }
    if (text.matches("[\\d.]+%")) {
      return " s='2'><v>" + new BigDecimal(text.replace("%", "")).movePointLeft(2) + "</v>";
    }
    return text.matches("[\\d.]+")
        ? "><v>" + text + "</v>"
        : " t='inlineStr'><is><t>" + text.replace("'", "") + "</t></is>";
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // Spreadsheets write extra fields of their own, which take another path through the zip
    // library.
    entry.setExtra(new byte[] {0x77, 0x77, 2, 0, 0, 0});
    zip.putNextEntry(entry);
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}
