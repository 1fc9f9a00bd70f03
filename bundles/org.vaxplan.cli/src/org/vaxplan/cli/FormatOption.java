package org.vaxplan.cli;

import org.vaxplan.store.results.Printable;
import picocli.CommandLine.Option;

/** The flag {@code --format}. */
final class FormatOption {
  private enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "How to print the result (default: table).")
  private Format format = Format.TABLE;

  String render(Printable result) {
    return switch (format) {
      case TABLE -> result.table();
      case JSON -> result.json();
      case CSV -> result.csv();
    };
  }
}
