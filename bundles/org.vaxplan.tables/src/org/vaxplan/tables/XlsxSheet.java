package org.vaxplan.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads one sheet of an xlsx workbook. Formulas are never evaluated: a cell gives the value that was saved
 * with it, or {@link Cells#UNCALCULATED}.
 */
final class XlsxSheet {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  /** A cell's row from 1 and its column from 0. */
  private record Address(int row, int column) {
    static Address parse(String text) {
      Matcher match = ADDRESS.matcher(text);
      if (!match.matches()) {
        throw XmlArchive.damaged();
      }
      return new Address(
          Integer.parseInt(match.group(2)),
          match.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1);
    }
  }

  private final XlsxWorkbook book;
  private final SheetCells cells = new SheetCells();
  private final List<Address> zeroFormulas = new ArrayList<>();

  private boolean anyResult;
  private Address last = new Address(0, -1);

  XlsxSheet(XlsxWorkbook book) {
    this.book = book;
  }

  /** The text of the runs inside an element, without their phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean skipped = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element)) {
      String inner = xml.isStartElement() ? xml.getLocalName() : "";
      // A raised run is a footnote's mark, which must not become a digit.
      skipped = !inner.equals("r")
          && (skipped
              || inner.equals("rPh")
              || inner.equals("vertAlign")
                  && XmlArchive.attribute(xml, "val").equals("superscript"));
      if (inner.equals("t") && !skipped) {
        text.append(xml.getElementText());
      }
    }
    return unescaped(text.toString());
  }

  /** A workbook writes what XML cannot hold as {@code _x000D_}, and the underscore of such text as {@code _x005F_}. */
  static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(code -> Matcher.quoteReplacement(
            String.valueOf((char) Integer.parseInt(code.group(1), 16)).replace("\r", "")));
  }

  void read(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    String place = XmlArchive.attribute(xml, "r");
    if (element.equals("row")) {
      last = new Address(place.isEmpty() ? last.row + 1 : Integer.parseInt(place), -1);
    } else if (element.equals("c")) {
      last = place.isEmpty() ? new Address(last.row, last.column + 1) : Address.parse(place);
      cells.put(last.row, last.column, cell(xml));
    } else if (element.equals("mergeCell")) {
      String[] corners = XmlArchive.attribute(xml, "ref").split(":");
      Address first = Address.parse(corners[0]);
      Address end = Address.parse(corners[corners.length - 1]);
      cells.merge(first.row, first.column, end.row, end.column);
    }
  }

  SheetCells cells() {
    // Programs that cannot evaluate a formula save 0 as its value.
    if (book.awaitsCalculation().orElse(!anyResult)) {
      zeroFormulas.forEach(cell -> cells.put(cell.row, cell.column, Cells.UNCALCULATED));
    }
    return cells;
  }

  private String cell(XMLStreamReader xml) throws XMLStreamException {
    String type = XmlArchive.attribute(xml, "t");
    String style = XmlArchive.attribute(xml, "s");
    String value = "";
    boolean formula = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      String inner = xml.isStartElement() ? xml.getLocalName() : "";
      formula |= inner.equals("f");
      if (inner.equals("v") || inner.equals("is")) {
        value = inner.equals("v") ? xml.getElementText().strip() : richText(xml);
      }
    }
    if (value.isEmpty()) {
      return formula && !type.equals("str") ? Cells.UNCALCULATED : "";
    }
    if (formula && value.matches("0(?:\\.0*)?")) {
      zeroFormulas.add(last);
    } else {
      anyResult |= formula;
    }
    return text(type, style, value);
  }

  private String text(String type, String style, String value) {
    return switch (type) {
      case "s" -> book.sharedString(Integer.parseInt(value));
      case "b" -> Boolean.toString(value.equals("1"));
      case "d" -> value.replaceFirst("T.*", "");
      case "", "n" ->
        cells.number(book.format(style.isEmpty() ? 0 : Integer.parseInt(style))
            .text(new BigDecimal(value), book.dayZero()));
      case "str" -> unescaped(value);
      default -> value;
    };
  }
}
