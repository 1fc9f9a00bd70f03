package org.vaxplan.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.vaxplan.model.InvalidInputException;

/**
 * A workbook of Excel 97 to 2003, read by Apache POI. No other class refers to POI, so it is loaded only
 * for such a file. Formulas are never evaluated: a cell gives the value that was saved with it.
 */
final class XlsWorkbook implements Workbook {
  static {
    // POI logs through Log4j, which would complain on standard error that it has nowhere to write.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
  }

  private final HSSFWorkbook book;
  private final LocalDate dayZero;

  private XlsWorkbook(HSSFWorkbook book) {
    this.book = book;
    dayZero = book.getInternalWorkbook().isUsing1904DateWindowing()
        ? CellFormat.ZERO_OF_1904
        : DateReader.SERIAL_ZERO;
  }

  /** @throws InvalidInputException if it is damaged, locked or older than Excel 97 */
  static Workbook read(byte[] content) {
    return guarded(() -> {
      try {
        return new XlsWorkbook(new HSSFWorkbook(new ByteArrayInputStream(content), false));
      } catch (IOException broken) {
        throw unreadable();
      }
    });
  }

  @Override
  public List<String> sheets() {
    if (book.getNumberOfSheets() == 0) {
      throw unreadable();
    }
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(book::getSheetName)
        .toList();
  }

  @Override
  public SheetCells sheet(String name) {
    return guarded(() -> cells(book.getSheet(name)));
  }

  private SheetCells cells(HSSFSheet sheet) {
    SheetCells cells = new SheetCells();
    List<Cell> formulas = new ArrayList<>();
    sheet.forEach(row -> row.forEach(cell -> {
      cells.put(cell.getRowIndex() + 1, cell.getColumnIndex(), text(cell, cells));
      if (cell.getCellType() == CellType.FORMULA) {
        formulas.add(cell);
      }
    }));
    // Programs that cannot evaluate a formula save 0 or nothing as its value.
    if (formulas.stream().allMatch(cell -> text(cell, cells).matches("|0%?"))) {
      formulas.forEach(
          cell -> cells.put(cell.getRowIndex() + 1, cell.getColumnIndex(), Cells.UNCALCULATED));
    }
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      cells.merge(
          range.getFirstRow() + 1,
          range.getFirstColumn(),
          range.getLastRow() + 1,
          range.getLastColumn());
    }
    return cells;
  }

  private String text(Cell cell, SheetCells cells) {
    CellType type = cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType();
    return switch (type) {
      case NUMERIC ->
        cells.number(format(cell.getCellStyle())
            .text(BigDecimal.valueOf(cell.getNumericCellValue()), dayZero));
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  private static CellFormat format(CellStyle style) {
    String code = Objects.toString(style.getDataFormatString(), "");
    return CellFormat.of(
        Integer.toString(style.getDataFormat()), code.startsWith("reserved") ? "" : code);
  }

  /** POI tells of a damaged file by unchecked exceptions of many kinds. */
  private static <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException explained) {
      throw explained;
    } catch (RuntimeException broken) {
      throw unreadable();
    }
  }

  private static InvalidInputException unreadable() {
    return new InvalidInputException(
        "",
        "this workbook has a password, is damaged, or is older than Excel 97. Save it again as xlsx without a password, or as CSV.");
  }
}
