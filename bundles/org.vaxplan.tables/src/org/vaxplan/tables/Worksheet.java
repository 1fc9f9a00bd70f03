package org.vaxplan.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The cells of one sheet, as text. Formulas are never evaluated: a cell gives the value that was saved
 * with it, or {@link Cells#UNCALCULATED}. Merged cells hold their value in every row and column.
 */
final class Worksheet {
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

  private final Workbook book;
  private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
  private final Set<String> numbers = new HashSet<>();
  private final List<Address> zeroFormulas = new ArrayList<>();
  private final List<List<Address>> merged = new ArrayList<>();
  private boolean anyResult;
  private Address last = new Address(0, -1);
  private long size;

  Worksheet(Workbook book) {
    this.book = book;
  }

  /** As a spreadsheet names a cell, such as {@code B3}. */
  static String address(int row, int column) {
    String letters = "";
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters = (char) ('A' + (rest - 1) % 26) + letters;
    }
    return letters + row;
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
    return text.toString().replace("_x000D_", "");
  }

  void read(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    String place = XmlArchive.attribute(xml, "r");
    if (element.equals("row")) {
      last = new Address(place.isEmpty() ? last.row + 1 : Integer.parseInt(place), -1);
    } else if (element.equals("c")) {
      last = place.isEmpty() ? new Address(last.row, last.column + 1) : Address.parse(place);
      put(last, cell(xml));
    } else if (element.equals("mergeCell")) {
      merged.add(Stream.of(XmlArchive.attribute(xml, "ref").split(":"))
          .map(Address::parse)
          .toList());
    }
  }

  Grid grid(String origin) {
    // Programs that cannot evaluate a formula save 0 as its value.
    if (book.awaitsCalculation().orElse(!anyResult)) {
      zeroFormulas.forEach(cell -> put(cell, Cells.UNCALCULATED));
    }
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    merged.forEach(range -> fill(range.get(0), range.get(range.size() - 1), width));
    Grid.Builder grid = new Grid.Builder();
    rows.forEach(grid::add);
    return new Grid(origin, "", grid.rows(), numbers);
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
      case "", "n" -> {
        String text = book.format(style.isEmpty() ? 0 : Integer.parseInt(style))
            .text(new BigDecimal(value), book.dayZero());
        numbers.add(text);
        yield text;
      }
      default -> value;
    };
  }

  /** A title or a footnote that is merged across the table stays one cell, and so is no row of data. */
  private void fill(Address first, Address end, int width) {
    List<String> top = rows.getOrDefault(first.row, List.of());
    String value = first.column < top.size() ? top.get(first.column) : "";
    boolean alone = top.stream().filter(cell -> !cell.isEmpty()).count() == 1;
    if (value.isEmpty() || end.row < first.row || alone && end.column > first.column) {
      return;
    }
    for (int row : List.copyOf(rows.subMap(first.row, end.row + 1).keySet())) {
      for (int column = first.column; column <= Math.min(end.column, width - 1); column++) {
        put(new Address(row, column), value);
      }
    }
  }

  private void put(Address cell, String text) {
    if (text.isEmpty()) {
      return;
    }
    List<String> row =
        Objects.requireNonNull(rows.computeIfAbsent(cell.row, any -> new ArrayList<>()));
    size += Math.max(1, cell.column + 1 - row.size());
    Grid.checkSize(size);
    while (row.size() <= cell.column) {
      row.add("");
    }
    row.set(cell.column, text);
  }
}
