package org.vaxplan.app.tables;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.store.results.Printable;
import org.vaxplan.tables.LayoutFile;
import org.vaxplan.tables.inspection.Inspection;

/** An inspection as a line for each finding, and one for each reason to leave rows out. */
public record InspectionOutput(Inspection inspection) implements Printable {
  private static final String LEFT_OUT = "Left out";

  /** Writes the layout that the table was read by. */
  public void saveLayout(Path file) {
    LayoutFile.write(inspection.layout(), file);
  }

  @Override
  public String table() {
    List<List<String>> lines = lines();
    int width = lines.stream().mapToInt(line -> line.get(0).length()).max().orElse(0);
    return lines.stream()
        .map(line -> TextTable.printable(
                line.get(0) + " ".repeat(width + 2 - line.get(0).length()) + line.get(1))
            + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String json() {
    JsonObject findings = new JsonObject();
    inspection.findings().facts().forEach(findings::addProperty);
    JsonObject leftOut = new JsonObject();
    inspection.findings().leftOut(true).forEach(leftOut::addProperty);
    JsonObject all = new JsonObject();
    all.addProperty("kind", inspection.kind().word());
    all.add("findings", findings);
    all.add("leftOut", leftOut);
    return JsonText.pretty(all);
  }

  @Override
  public void rows(RowWriter out) {
    out.row(List.of("topic", "finding"));
    lines().forEach(out::row);
  }

  private List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("Read as", inspection.kind().word()));
    inspection.findings().facts().forEach((topic, text) -> lines.add(List.of(topic, text)));
    Map<String, String> leftOut = inspection.findings().leftOut(true);
    leftOut.forEach((reason, rows) -> lines.add(List.of(LEFT_OUT, rows + ": " + reason)));
    if (leftOut.isEmpty() && inspection.fault().isEmpty()) {
      lines.add(List.of(LEFT_OUT, "no row"));
    }
    return lines;
  }
}
