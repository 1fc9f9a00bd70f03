package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a plugin against a product with the JDK's javac and jar, as the manual does. */
final class PluginJar {
  /** The body of {@code start} in a strategy that gives no doses. */
  static final String IDLE = "return today -> Decision.of(new double[today.state().size()]);";

  private final Product product;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private final StringBuilder strategies = new StringBuilder();
  private final List<Path> libraries = new ArrayList<>();
  private final String id;

  PluginJar(Product product, String id, String version) {
    this.product = product;
    this.id = id;
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", id + ";singleton:=true");
    header("Bundle-Version", version);
    header("Import-Package", "org.vaxplan.model,org.vaxplan.strategy");
  }

  PluginJar header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  PluginJar file(String name, String content) {
    files.put(name, content);
    return this;
  }

  PluginJar compiledWith(Path library) {
    libraries.add(library);
    return this;
  }

  /** Declares a strategy without writing its class. */
  PluginJar declare(String strategy, String className) {
    strategies.append("<strategy id='%s' name='Test' description='A test.' class='%s'/>"
        .formatted(strategy, className));
    return file(
        "plugin.xml",
        "<?xml version='1.0'?><?eclipse version='3.4'?><plugin><extension point='org.vaxplan.strategy.strategies'>"
            + strategies + "</extension></plugin>");
  }

  PluginJar strategy(String strategy, String start) {
    return strategy(strategy, "", start);
  }

  PluginJar strategy(String strategy, String members, String start) {
    String name = "Strategy" + files.size();
    return declare(strategy, id + "." + name)
        .file(name + ".java", """
        package %s;
        import org.vaxplan.strategy.*;
        public class %s implements Strategy {
          %s
          public Controller start(RunContext context) { %s }
        }
        """.formatted(id, name, members, start));
  }

  Path build() throws IOException {
    Path work = Files.createTempDirectory(product.user(), "build");
    Path content = Files.createDirectory(work.resolve("content"));
    List<String> sources = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path written = Files.writeString(content.resolve(file.getKey()), file.getValue());
      if (file.getKey().endsWith(".java")) {
        sources.add(written.toString());
      }
    }
    if (!sources.isEmpty()) {
      try (Stream<Path> jars = Files.list(product.folder().resolve("plugins"))) {
        String classPath = Stream.concat(jars, libraries.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
        sources.addAll(0, List.of("-proc:none", "-cp", classPath, "-d", content.toString()));
      }
      tool("javac", sources);
    }
    Path manifest = Files.write(
        work.resolve("MANIFEST.MF"),
        headers.entrySet().stream()
            .map(header -> header.getKey() + ": " + header.getValue())
            .toList());
    Path jar = work.resolve(id + "_" + headers.get("Bundle-Version") + ".jar");
    tool("jar", List.of("cfm", jar.toString(), manifest.toString(), "-C", content.toString(), "."));
    return jar;
  }

  static void tool(String name, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages, true);
    int status = ToolProvider.findFirst(name)
        .orElseThrow()
        .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
  }
}
