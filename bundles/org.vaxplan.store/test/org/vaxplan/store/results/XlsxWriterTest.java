package org.vaxplan.store.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxWriterTest {
  @TempDir
  Path folder;

  @Test
  void textStaysTextAndNumbersAreUnrounded() throws IOException {
    write(10, List.of(List.of("=1+1", "5-9", "85", 0.1 + 0.2, OptionalDouble.empty(), "<_x0041_")));
    assertThat(part("worksheets/sheet1.xml"))
        .contains("r=\"A2\" t=\"s\"", "r=\"B2\" t=\"s\"", "r=\"C2\" t=\"s\"")
        .contains("<v>0.30000000000000004</v>")
        .doesNotContain("<f>", "r=\"E2\"");
    assertThat(part("sharedStrings.xml")).contains(">=1+1<", ">5-9<", ">&lt;_x005F_x0041_<");
  }

  @Test
  void aLongTableGoesOnUnderItsHeaderInAFurtherSheet() throws IOException {
    write(3, List.of(List.of(11), List.of(12), List.of(13)));
    assertThat(part("workbook.xml")).contains("name=\"Days\"", "name=\"Days 2\"");
    assertThat(part("worksheets/sheet1.xml")).contains("<v>12</v>").doesNotContain("<v>13</v>");
    assertThat(part("worksheets/sheet2.xml")).contains("r=\"A1\"", "r=\"A2\"", "<v>13</v>");
  }

  @Test
  void eachSheetSaysHowFarItReaches() throws IOException {
    write(3, List.of(List.of(11, 1), List.of(12, 2), List.of(13, 3)));
    assertThat(part("worksheets/sheet1.xml")).contains("<dimension ref=\"A1:B3\"/>");
    assertThat(part("worksheets/sheet2.xml")).contains("<dimension ref=\"A1:B2\"/>");
  }

  @Test
  void datesAreDatesButANameThatLooksLikeOneIsNot() throws IOException {
    XlsxWriter.write(folder.resolve("results.xlsx"), List.of(Map.entry("Days", out -> {
      out.row(List.of("group", "date", "until"));
      out.row(List.of("2021-03-03", "2021-03-01", Optional.of(LocalDate.of(2021, 3, 2))));
    })));
    assertThat(part("worksheets/sheet1.xml")).contains("r=\"A2\" t=\"s\"", "<v>44256", "<v>44257");
    assertThat(part("styles.xml")).contains("yyyy-mm-dd");
  }

  private void write(int mostRows, List<List<?>> rows) {
    XlsxWriter.write(
        folder.resolve("results.xlsx"),
        List.of(Map.entry("Days", out -> {
          out.row(List.of("group"));
          rows.forEach(out::row);
        })),
        mostRows);
  }

  private String part(String name) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve("results.xlsx").toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("xl/" + name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
