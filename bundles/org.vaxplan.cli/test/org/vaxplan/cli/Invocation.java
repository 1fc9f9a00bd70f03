package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One use of the command line, in this process. */
record Invocation(int status, String out, String err) {
  static Invocation of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Vaxplan.execute(new Console(new PrintWriter(out), new PrintWriter(err), false), arguments);
    return new Invocation(status, out.toString(), err.toString());
  }

  JsonObject json() {
    assertThat(status).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Checks for exit 2, no result, no stack trace, and a message with these words. */
  void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
  }
}
