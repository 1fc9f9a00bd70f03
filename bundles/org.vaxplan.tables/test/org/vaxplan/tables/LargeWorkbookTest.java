package org.vaxplan.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.InvalidInputException;

/** Sheets whose XML is far larger than the table that they hold. */
class LargeWorkbookTest {
  @TempDir
  Path folder;

  /** Prints the number of a workbook's rows, or why it is refused. */
  public static void main(String[] file) {
    try {
      System.out.println(rows(Path.of(file[0])).size() + " rows");
    } catch (InvalidInputException refused) {
      System.out.println(refused.getMessage());
    }
  }

  @Test
  void formattedEmptyRowsNeedNoMemory() throws IOException, InterruptedException {
    assertThat(inSmallHeap(book(
            1_048_576, row -> "<c r='A" + row + "' s='1'" + (row <= 3 ? "><v>1</v></c>" : "/>"))))
        .startsWith("3 rows");
  }

  @Test
  void tooManyCellsAreRefusedBeforeTheyAreStored() throws IOException, InterruptedException {
    assertThat(inSmallHeap(book(50_001, row -> ("<c><v>" + row + "</v></c>").repeat(100))))
        .contains("limit of 5,000,000 cells");
  }

  @Test
  void manyAmpersandsAreNoDamage() throws IOException {
    // The limits that Java 25 has by default.
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertThat(rows(book(1100, row -> text("J&amp;".repeat(100))))).hasSize(1100);
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void escapedCharactersAreDecoded() throws IOException {
    Path file = book(
        1,
        row ->
            text("Li_x00E8_ge_x000D_") + text("_x005F_x0041_") + "<c t='str'><v>0_x002d_4</v></c>");
    assertThat(rows(file).get(0).cells()).containsExactly("Li\u00e8ge", "_x0041_", "0-4");
  }

  private static String text(String xml) {
    return "<c t='inlineStr'><is><t>" + xml + "</t></is></c>";
  }

  private static List<Row> rows(Path file) {
    return Grid.read(TableSource.of(file).withSheet("Data"), "", Optional.empty())
        .rows();
  }

  private static String inSmallHeap(Path file) throws IOException, InterruptedException {
    Process java = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-cp",
            System.getProperty("java.class.path"),
            LargeWorkbookTest.class.getName(),
            file.toString())
        .redirectErrorStream(true)
        .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    java.waitFor();
    return output;
  }

  private Path book(int rows, IntFunction<String> cells) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      out.append("<workbook><sheets><sheet name='Data' id='a'/></sheets></workbook>")
          .flush();
      zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
      out.append("<Relationships><Relationship Id='a' Target='data.xml'/></Relationships>")
          .flush();
      zip.putNextEntry(new ZipEntry("xl/data.xml"));
      out.write("<worksheet><sheetData>");
      for (int row = 1; row <= rows; row++) {
        out.write("<row r='" + row + "'>" + cells.apply(row) + "</row>");
      }
      out.write("</sheetData></worksheet>");
    }
    return file;
  }
}
