package org.vaxplan.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.guessing.Guesser;

class TableTest {
  private static final String CLEAN =
      "place,age,people\nLi\u00e8ge,0-4,1200.5\nLi\u00e8ge,5+,34000\nNamur,0-4,7\n";

  @TempDir
  Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", " ").replace(".", ","),
        CLEAN.replace(",", ";").replace("1200.5", "1.200,5").replace("34000", "34.000"),
        CLEAN.replace("1200.5", "\"1,200.5\"").replace("34000", "\"34,000\""),
        CLEAN.replace("34000", "34\u202F000"),
        CLEAN.replace("34000", "3.4E+04"),
        CLEAN.replace("\n", ",\n\n,,,\n"),
        CLEAN.replace("place", "PLACE ").replace("people", "People"),
        CLEAN.replace("people\n", "people\n,(years),(persons)\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Census, 2020\n\n" + CLEAN + "Source: the registry, 2021\n",
        "Exported,2024-01-31\nRows,3\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameValues(String text) throws IOException {
    assertThat(people(source(text))).containsExactly(1200.5, 34_000.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void everyEncodingGivesTheSameValues(String charset) throws IOException {
    Path file = Files.write(folder.resolve("table.csv"), CLEAN.getBytes(Charset.forName(charset)));
    assertThat(people(TableSource.of(file))).containsExactly(1200.5, 34_000.0);
  }

  @Test
  void aNumberWithTwoReadingsNeedsTheMark() throws IOException {
    TableSource source = source("place;people\nLi\u00e8ge;1.200\nLi\u00e8ge;34.000\n");
    assertThatThrownBy(() -> people(source))
        .hasMessageContainingAll("row 2", "\"1.200\"", "decimal=comma");
    assertThat(people(source.withDecimalMark(DecimalMark.COMMA))).containsExactly(1200.0, 34_000.0);
    assertThat(people(source.withDecimalMark(DecimalMark.POINT))).containsExactly(1.2, 34.0);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      1200.5|NA|row 2, column "people": "NA" is not a number
      1200.5|-3|-3 is negative
      1200.5|1e999|too large
      1200.5|1,200|the row has 4 cells but the header has 3
      34000|x\\n"34|row 4: a quotation mark
      place|town|no column with values is named "place"
      Li\u00e8ge|Mons|The values are "Mons", "Namur"
      """)
  void aFaultNamesTheFileAndThePlace(String right, String wrong, String message)
      throws IOException {
    TableSource source = source(CLEAN.replace(right, wrong.replace("\\n", "\n")));
    assertThatThrownBy(() -> people(source))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("table.csv", message);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      2021-02-01|2021-02-13
      2021/2/1|2021/2/13
      2021-02-01T00:00:00Z|2021-02-13 08:30
      20210201|20210213
      01/02/2021|13/02/2021
      2/1/21|2/13/21
      01.02.2021|13.02.2021
      1 Feb 2021|13-Feb-21
      February 1, 2021|13 f\u00e9vrier 2021
      44228|44240
      """)
  void everySpellingGivesTheSameDates(String first, String second) throws IOException {
    assertThat(dates(source("date;n\n" + first + ";1\n" + second + ";2\n")))
        .containsExactly(LocalDate.of(2021, 2, 1), LocalDate.of(2021, 2, 13));
  }

  @Test
  void aDateWithTwoReadingsNeedsTheOrder() throws IOException {
    TableSource source = source("date,n\n01/02/2021,1\n02/02/2021,2\n");
    assertThatThrownBy(() -> dates(source))
        .hasMessageContainingAll("row 2", "ambiguous", "dateOrder=dmy");
    assertThat(dates(source.withDateOrder(DateOrder.MDY))).startsWith(LocalDate.of(2021, 1, 2));
  }

  @Test
  void conditionsTakeAlternativesAndPatterns() throws IOException {
    TableSource source = source(CLEAN);
    assertThat(Preview.of(
            Guesser.open(source.withWhere(List.of("place=namur|LIEGE", "age=0-4")), ""), 1))
        .isEqualTo(new Preview(
            List.of("place", "age", "people"), List.of(List.of("Li\u00e8ge", "0-4", "1200.5")), 2));
    assertThat(Preview.of(Guesser.open(source.withWhere(List.of("Na*")), ""), 5).rowCount())
        .isEqualTo(1);
  }

  @Test
  void aWorkbookGivesNumbersDatesAndPercentages() throws IOException {
    Path file = Workbooks.write(
        folder.resolve("no-extension"),
        0,
        "Read me\nAbout this file",
        "Data\nA title\n\ndate|place|people\n2021-02-01|Li\u00e8ge|1.234\n2021-02-13|Li\u00e8ge|2.5%\n2021-02-14|Li\u00e8ge|'1.234.567\n2021-02-15|Li\u00e8ge|'7.000");
    assertThat(people(TableSource.of(file))).containsExactly(1.234, 0.025, 1_234_567.0, 7000.0);
    assertThat(dates(TableSource.of(file)))
        .startsWith(LocalDate.of(2021, 2, 1), LocalDate.of(2021, 2, 13));
  }

  @Test
  void aWorkbookOfSeveralTablesListsItsSheets() throws IOException {
    String table = "\nplace|people\nLi\u00e8ge|1\nLi\u00e8ge|";
    Path file = Workbooks.write(
        folder.resolve("book.xlsx"), 0, "North" + table + "2", "South" + table + "NA");
    TableSource source = TableSource.of(file);
    assertThat(Preview.sheets(file)).containsExactly("North", "South");
    assertThat(people(source.withSheet("north"))).containsExactly(1.0, 2.0);
    assertThatThrownBy(() -> people(source.withSheet("South")))
        .hasMessageContainingAll("sheet South", "cell B3", "\"NA\"");
    Workbooks.write(file, 0, "North" + table + "2", "South" + table + "3");
    assertThatThrownBy(() -> people(source)).hasMessageContainingAll("sheet=NAME", "North, South");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    Path file =
        Workbooks.write(folder.resolve("large.xlsx"), 201L << 20, "Data\nplace|people\nMons|1");
    assertThatThrownBy(() -> Preview.sheets(file)).hasMessageContainingAll("large.xlsx", "200 MB");
  }

  @Test
  void whatIsNoTableIsRefusedWithItsCause() throws IOException {
    byte[] whole =
        Files.readAllBytes(Workbooks.write(folder.resolve("cut.xlsx"), 0, "Data\na|b\n1|2"));
    Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> people(TableSource.of(cut))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> people(source(""))).hasMessageContaining("it is empty");
    assertThatThrownBy(() -> people(source("place,people\n")))
        .hasMessageContaining("no rows of numbers");
    assertThatThrownBy(() -> people(source("<!DOCTYPE html>")))
        .hasMessageContaining("neither delimited text nor");
  }

  private TableSource source(String text) throws IOException {
    return TableSource.of(Files.writeString(folder.resolve("table.csv"), text));
  }

  private static List<Double> people(TableSource source) {
    Table table = Guesser.open(source.withWhere(List.of("place=Li\u00e8ge")), "x");
    return table.rows().stream()
        .map(row -> table.amount(row, table.find("people").orElseThrow()))
        .toList();
  }

  private static List<LocalDate> dates(TableSource source) {
    Table table = Guesser.series(
        Guesser.open(source.withUnit(Unit.PEOPLE), "deaths"),
        ScenarioNames.NONE,
        LayoutReader.EVER,
        new Remarks());
    return table.rows().stream()
        .map(row -> LocalDate.ofEpochDay(new Times(table).of(row)))
        .toList();
  }
}
