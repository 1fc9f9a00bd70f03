package org.vaxplan.cli;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.store.results.Printable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** The text for {@link Console#result}, which adds the command's warnings to JSON. */
  String render(Printable result) {
    if (format == Format.JSON) {
      ((Vaxplan) Objects.requireNonNull(command).root().userObject()).console().expectJson();
    }
    return switch (format) {
      case TABLE -> result.table();
      case JSON -> result.json();
      case CSV -> result.csv();
    };
  }
}
