package org.vaxplan.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Writes minimal workbooks. A cell is a number, a date or text. {@code 0.5%} is 0.005 in the percent format,
 * {@code 0.5"%"} is 0.5 with a literal sign, {@code =7} is a formula saved with that value, and {@code ^} is
 * merged with the cell above.
 */
public final class Workbooks {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** The ways in which programs save a workbook. */
  public enum Dialect {
    USUAL,
    /** Strict OOXML, with ISO dates. */
    STRICT,
    /** Without styles, and so with ISO dates. */
    BARE,
    XLS
  }

  private Workbooks() {}

  /** One sheet, from its rows. */
  public static Path write(Path file, Dialect dialect, List<String> rows) throws IOException {
    String sheet = "Data\n" + String.join("\n", rows);
    return dialect == Dialect.XLS ? xls(file, rows) : write(file, dialect, 0, sheet);
  }

  /** Each sheet as its name and then its rows, with cells between bars; {@code '} starts text. */
  public static Path write(Path file, long padding, String... sheets) throws IOException {
    return write(file, Dialect.USUAL, padding, sheets);
  }

  private static Path write(Path file, Dialect dialect, long padding, String... sheets)
      throws IOException {
    String main =
        dialect == Dialect.STRICT ? " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'" : MAIN;
    String relation = dialect == Dialect.STRICT
        ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
        : RELATION;
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 1; i <= sheets.length; i++) {
        List<String> lines = sheets[i - 1].lines().toList();
        names.append(
            "<sheet name='" + lines.get(0) + "' sheetId='" + i + "' r:id='rId" + i + "'/>");
        relations.append("<Relationship Id='rId" + i + "' Type='" + relation
            + "/worksheet' Target='worksheets/sheet" + i + ".xml'/>");
        put(
            zip,
            "xl/worksheets/sheet" + i + ".xml",
            "<worksheet" + main + "><sheetData>" + rows(lines, dialect) + "</sheetData><mergeCells>"
                + merged(lines.subList(1, lines.size())).stream()
                    .map(range -> "<mergeCell ref='" + range.formatAsString() + "'/>")
                    .collect(Collectors.joining())
                + "</mergeCells></worksheet>");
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
          "<workbook" + main + " xmlns:r='" + relation + "'><sheets>" + names
              + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
      if (dialect != Dialect.BARE) {
        put(
            zip,
            "xl/styles.xml",
            "<styleSheet" + main
                + "><numFmts><numFmt numFmtId='164' formatCode='0.00\"%\"'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='10'/><xf numFmtId='164'/></cellXfs></styleSheet>");
      }
      byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
      zip.setLevel(1);
      for (long written = 0; written < padding; written += spaces.length) {
        zip.write(spaces);
      }
    }
    return file;
  }

  private static Path xls(Path file, List<String> rows) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Data");
      List<HSSFCellStyle> styles = new ArrayList<>();
      for (String code : List.of("General", "yyyy-mm-dd", "0.00%", "0.00\"%\"")) {
        styles.add(book.createCellStyle());
        styles.get(styles.size() - 1).setDataFormat(book.createDataFormat().getFormat(code));
      }
      for (int r = 0; r < rows.size(); r++) {
        HSSFRow row = sheet.createRow(r);
        String[] texts = rows.get(r).split("\\|");
        for (int c = 0; c < texts.length; c++) {
          HSSFCell cell = row.createCell(c);
          if (texts[c].startsWith("=")) {
            cell.setCellFormula("1+1");
            cell.setCellValue(Double.parseDouble(texts[c].substring(1)));
          } else if (style(texts[c]) >= 0) {
            cell.setCellValue(Double.parseDouble(stored(texts[c])));
            cell.setCellStyle(styles.get(style(texts[c])));
          } else if (!texts[c].matches("\\^?")) {
            cell.setCellValue(texts[c].replace("'", ""));
          }
        }
      }
      merged(rows).forEach(sheet::addMergedRegionUnsafe);
      Files.write(file, bytes(book));
    }
    return file;
  }

  private static byte[] bytes(HSSFWorkbook book) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.write(out);
    return out.toByteArray();
  }

  private static List<CellRangeAddress> merged(List<String> rows) {
    Map<List<Integer>, CellRangeAddress> byEnd = new HashMap<>();
    for (int r = 0; r < rows.size(); r++) {
      String[] cells = rows.get(r).split("\\|");
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].equals("^")) {
          CellRangeAddress above = byEnd.remove(List.of(r - 1, c));
          byEnd.put(
              List.of(r, c),
              new CellRangeAddress(above == null ? r - 1 : above.getFirstRow(), r, c, c));
        }
      }
    }
    return List.copyOf(byEnd.values());
  }

  private static String rows(List<String> lines, Dialect dialect) {
    StringBuilder xml = new StringBuilder();
    for (int r = 1; r < lines.size(); r++) {
      xml.append("<row r='" + r + "'>");
      String[] cells = lines.get(r).split("\\|");
      for (int c = 0; c < cells.length; c++) {
        xml.append(
            cells[c].matches("\\^?")
                ? ""
                : "<c r='" + SheetCells.address(r, c) + "'" + cell(cells[c], dialect) + "</c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String cell(String text, Dialect dialect) {
    if (text.startsWith("=")) {
      return "><f>1+1</f><v>" + text.substring(1) + "</v>";
    }
    if (style(text) == 1 && dialect != Dialect.USUAL) {
      return " t='d'><v>" + text + "T00:00:00</v>";
    }
    return style(text) == 0 || style(text) > 0 && dialect != Dialect.BARE
        ? " s='" + style(text) + "'><v>" + stored(text) + "</v>"
        : " t='inlineStr'><is><t>"
            + text.replaceAll("['\"]", "").replace("&", "&amp;").replace("<", "&lt;") + "</t></is>";
  }

  /** Plain, a date, percent or a literal percent sign; -1 for text. */
  private static int style(String text) {
    List<String> shapes = List.of("-?[\\d.]+", "\\d{4}-\\d\\d-\\d\\d", "[\\d.]+%", "[\\d.]+\"%\"");
    return IntStream.range(0, shapes.size())
        .filter(i -> text.matches(shapes.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static String stored(String text) {
    return switch (style(text)) {
      case 1 -> Long.toString(LocalDate.parse(text).toEpochDay() + 25_569);
      case 2 -> new BigDecimal(text.replace("%", "")).movePointLeft(2).toString();
      default -> text.replace("\"%\"", "");
    };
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
