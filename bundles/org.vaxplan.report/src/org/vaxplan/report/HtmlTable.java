package org.vaxplan.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaxplan.report.drawing.Markup;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.store.results.ResultTable;

/**
 * A table of a report.
 *
 * @param header the columns' titles
 * @param rows the last cell of a short row spans the remaining columns
 * @param labels how many columns, from the left, hold names and not figures
 * @param totals how many rows, from the bottom, add the others up
 */
public record HtmlTable(List<String> header, List<List<Cell>> rows, int labels, int totals) {
  private static final int MOST_ROOMY_COLUMNS = 9;

  /**
   * One cell.
   *
   * @param text what it says
   * @param best whether it is marked as the best of its column
   * @param swatch the colour of a square before the text
   */
  public record Cell(String text, boolean best, Optional<Colour> swatch) {
    /** Plain text. */
    public static Cell of(String text) {
      return new Cell(text, false, Optional.empty());
    }

    /** The name of a strategy or a group, after its colour. */
    public static Cell named(String text, Colour colour) {
      return new Cell(text, false, Optional.of(colour));
    }

    /** A copy that is or is not marked as the best. */
    public Cell marked(boolean value) {
      return new Cell(text, value, swatch);
    }
  }

  /** Copies the cells, and checks that each has a column. */
  public HtmlTable {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      Objects.checkIndex(row.size() - 1, header.size());
    }
  }

  /** A table whose first column names the row. */
  public HtmlTable(List<String> header, List<List<Cell>> rows) {
    this(header, rows, 1, 0);
  }

  /** One of the tables that the command line prints too. */
  static HtmlTable of(ResultTable table) {
    HtmlTable plain = plain(table.lines());
    return new HtmlTable(
        plain.header, plain.rows, table.labels(), table.totals().size());
  }

  /** From a header and its rows. */
  static HtmlTable plain(List<List<String>> rows) {
    return of(rows, Cell::of);
  }

  /** The same, with each row's first cell made in another way. */
  static HtmlTable of(List<List<String>> rows, Function<String, Cell> first) {
    return new HtmlTable(
        rows.get(0),
        rows.stream()
            .skip(1)
            .map(row -> Stream.concat(
                    Stream.of(first.apply(row.get(0))), row.stream().skip(1).map(Cell::of))
                .toList())
            .toList());
  }

  String html() {
    StringBuilder html = new StringBuilder(
        "<div class=\"table" + (header.size() > MOST_ROOMY_COLUMNS ? " dense" : "")
            + (header.size() == 2 ? " narrow" : "") + (labels > 1 ? " labels" + labels : "")
            + "\"><table>\n<thead><tr>");
    header.forEach(title -> html.append("<th scope=\"col\">" + Markup.escape(title) + "</th>"));
    html.append("</tr></thead>\n<tbody>\n");
    for (int r = 0; r < rows.size(); r++) {
      List<Cell> row = rows.get(r);
      html.append((r < rows.size() - totals ? "<tr>" : "<tr class=\"total\">")
          + "<th scope=\"row\">" + content(row.get(0)) + "</th>");
      for (int i = 1; i < row.size(); i++) {
        int span = i == row.size() - 1 ? header.size() - i : 1;
        html.append(
            (span > 1 ? "<td colspan=\"" + span + "\">" : "<td>") + content(row.get(i)) + "</td>");
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String content(Cell cell) {
    String text = Markup.escape(cell.text());
    if (cell.swatch().isPresent()) {
      // A long strategy may break between its options.
      text =
          "<span class=\"named\"><i style=\"background:" + cell.swatch().get().hex()
              + "\"></i><span>" + text.replaceAll("[:,]", "$0<wbr/>") + "</span></span>";
    }
    return cell.best() ? "<strong>" + text + "</strong>" : text;
  }
}
