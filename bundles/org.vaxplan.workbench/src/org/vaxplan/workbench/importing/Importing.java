package org.vaxplan.workbench.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.workbench.editing.FlagWords;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Latest;

/** Imports on another thread, and words the outcome for the wizard. */
final class Importing {
  private final Latest latest;

  Importing(Jobs jobs) {
    latest = new Latest(jobs);
  }

  /** Drops any import under way, and starts on the request unless making it fails. */
  void start(Supplier<ImportRequest> maker, Consumer<Imported> done, Consumer<String> failed) {
    latest.discard();
    try {
      ImportRequest request = maker.get();
      UnaryOperator<String> reword = message -> reword(request, message);
      latest.start(
          "Importing",
          () -> Imported.from(request),
          made -> done.accept(new Imported(
              made.scenario(),
              made.notes().stream().map(reword).toList(),
              made.warnings().stream().map(reword).toList())),
          message -> failed.accept(reword.apply(message)));
    } catch (InvalidInputException invalid) {
      failed.accept(FlagWords.reword(Jobs.describe(invalid)));
    }
  }

  void discard() {
    latest.discard();
  }

  /** The user has just chosen the files, so their names say enough. */
  private static String reword(ImportRequest request, String message) {
    String text = message;
    for (Optional<TableSource> source : List.of(
        Optional.of(request.contacts()),
        Optional.of(request.population()),
        request.fatality(),
        request.icuRisk(),
        request.lifeExpectancy())) {
      if (source.isPresent()) {
        text = text.replace(
            source.get().file().toString(), String.valueOf(source.get().file().getFileName()));
      }
    }
    return FlagWords.reword(text);
  }
}
