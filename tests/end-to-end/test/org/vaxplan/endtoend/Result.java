package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a process left behind. */
record Result(int status, String out, String err) {
  private static final int MOST_MINUTES = 10;

  /** Lines that come only on a slow machine. */
  private static final String PROGRESS = "(?m)^Note: [\\w ]+: \\d+%.*\n";

  static Result of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("end-to-end", ".out");
      Path err = Files.createTempFile("end-to-end", ".err");
      Process process =
          builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
            .as("%s ends", builder.command())
            .isTrue();
        return new Result(
            process.exitValue(),
            Files.readString(out),
            Files.readString(err).replaceAll(PROGRESS, ""));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Starts so many processes at once. */
  static List<Result> together(int count, IntFunction<ProcessBuilder> builder) {
    return IntStream.range(0, count)
        .mapToObj(i -> CompletableFuture.supplyAsync(
            () -> of(builder.apply(i)), work -> new Thread(work).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  /** Standard output, once the exit status is known to be 0. */
  String ok() {
    assertThat(status).as(out + err).isZero();
    return out;
  }

  /** The runs of a comparison in JSON. */
  List<JsonObject> runs() {
    return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Checks for exit 2, no result, and one line of message with these words. */
  void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("Error: ").hasLineCount(1).contains(words);
  }
}
