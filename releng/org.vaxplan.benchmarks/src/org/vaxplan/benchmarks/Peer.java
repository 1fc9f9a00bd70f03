package org.vaxplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Another solver, to be timed in the same run. */
final class Peer {
  /** What the peer reports of itself. */
  record Result(double seconds, double deaths) {}

  @Option(
      names = "--peer",
      paramLabel = "COMMAND",
      description = "A shell command whose last line is JSON with \"seconds\" and \"deaths\".")
  private Optional<String> command = Optional.empty();

  Optional<Result> run() {
    return command.map(text -> {
      JsonObject json = JsonParser.parseString(Launch.lastLine(
              new ProcessBuilder("sh", "-c", text).redirectError(ProcessBuilder.Redirect.INHERIT)))
          .getAsJsonObject();
      return new Result(json.get("seconds").getAsDouble(), json.get("deaths").getAsDouble());
    });
  }
}
