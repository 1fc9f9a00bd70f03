package org.vaxplan.workbench.actions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.swt.program.Program;
import org.osgi.framework.FrameworkUtil;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/**
 * The manual that ships in the installation's folder {@code docs}. It is written in Markdown, which few
 * desktops can show, so it is turned into pages for the user's browser.
 */
public final class Manual {
  private static final String FIRST = "docs/workbench.md";
  private static final String README = "README.md";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE = """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
      <title>Vaxplan manual</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse }
      th, td { border: 1px solid #8886; padding: .3em .6em; text-align: left; vertical-align: top }
      pre { background: #8882; padding: .8em; overflow-x: auto }
      img { max-width: 100%% }
      </style>
      <nav><a href="README.html">Overview and contents</a></nav>
      %s""";

  private Manual() {}

  /** Shows the workbench's page in the browser, or says where it is if there is no browser. */
  public static void open(Workspace workspace, Prompts prompts) {
    workspace
        .jobs()
        .start(
            new Jobs.Request<Path>(
                "Opening the manual",
                monitor ->
                    render(installation(), workspace.savedSettings().folder().resolve("manual")),
                page -> {
                  if (Program.launch(page.toString())) {
                    workspace.tell("The manual opens in your browser.");
                  } else {
                    prompts.error(
                        "No browser was found for the manual", "Open this file in one: " + page);
                  }
                },
                message -> prompts.error("The manual was not opened", Controls.sentence(message)),
                () -> {}),
            Duration.ZERO);
  }

  /**
   * Writes a page for the README and for each file in {@code docs}, and returns the workbench's.
   *
   * @param installation the manual is there or, as in a checkout, in a folder above
   * @throws InvalidInputException if there is no manual, or the pages cannot be written
   */
  public static Path render(Path installation, Path target) {
    Path root = Stream.iterate(
            installation.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.isRegularFile(folder.resolve(FIRST)))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            installation.toString(),
            "the folder docs is missing here. Unpack the whole archive again."));
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      List<Path> sources = Stream.concat(Stream.of(root.resolve(README)), docs)
          .filter(file -> file.toString().endsWith(".md") && Files.isRegularFile(file))
          .toList();
      for (Path source : sources) {
        String body = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context -> (node, tag, attributes) ->
                attributes.replaceAll((name, value) -> name.equals("href") || name.equals("src")
                    ? link(value, source, sources)
                    : value))
            .build()
            .render(
                Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source)));
        AtomicFiles.write(target.resolve(page(source)), PAGE.formatted(body));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return target.resolve(page(root.resolve(FIRST)));
  }

  /** A link to another page goes to its rendering; one to a picture or an example goes into the installation. */
  private static String link(String address, Path from, List<Path> sources) {
    if (address.startsWith("#") || address.contains(":")) {
      return address;
    }
    String file = address.replaceFirst("#.*", "");
    Path linked = from.resolveSibling(file).normalize();
    return (sources.contains(linked) ? page(linked) : linked.toUri().toString())
        + address.substring(file.length());
  }

  private static String page(Path source) {
    return source.getFileName().toString().replaceFirst("md$", "html");
  }

  /** The folder above that of this bundle's jar. */
  private static Path installation() {
    return FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(Manual.class))
        .orElseThrow()
        .toPath()
        .resolve("../..")
        .normalize();
  }
}
