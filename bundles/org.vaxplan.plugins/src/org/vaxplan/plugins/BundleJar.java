package org.vaxplan.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.vaxplan.model.InvalidInputException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads what a jar declares, without running any of its code. */
final class BundleJar {
  static final String STRATEGIES = "org.vaxplan.strategy.strategies";
  static final String VIEWS = "org.vaxplan.workbench.views";

  private static final Pattern STRATEGY_ID = Pattern.compile("[a-z0-9][a-z0-9-]*");
  private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");
  private static final Pattern SINGLETON = Pattern.compile(";\\s*singleton\\s*:?=\\s*\"?true");

  private BundleJar() {}

  /**
   * The jar as a plugin without libraries; it contributes nothing if it is only a library.
   *
   * @throws InvalidInputException if it is no bundle, or declares a strategy wrongly
   */
  static PluginFiles read(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Attributes headers =
          Objects.requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
      String declared = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
      String id = declared.split(";", -1)[0].strip();
      if (!SYMBOLIC_NAME.matcher(id).matches()) {
        throw new InvalidInputException(
            "",
            "this is neither a p2 site nor an OSGi bundle: it has no content.jar or content.xml, and no valid Bundle-SymbolicName in META-INF/MANIFEST.MF. Name the site or the jar that the plugin's build made.");
      }
      List<String> strategies = strategies(jar, id);
      boolean hasViews = !extensions(jar, id, VIEWS, "view").isEmpty();
      if ((hasViews || !strategies.isEmpty()) && !SINGLETON.matcher(declared).find()) {
        throw new InvalidInputException(
            id,
            "only a singleton bundle can contribute strategies or views. Add ;singleton:=true to its Bundle-SymbolicName.");
      }
      String name = Objects.toString(headers.getValue(Constants.BUNDLE_NAME), id);
      return new PluginFiles(
          new BundleFile(id, version(headers, id), file),
          // A name such as %name is a key for translations.
          name.startsWith("%") ? id : name,
          strategies,
          hasViews,
          List.of());
    }
  }

  private static Version version(Attributes headers, String id) {
    String text = headers.getValue(Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(text);
    } catch (IllegalArgumentException malformed) {
      throw new InvalidInputException(
          id, "\"" + text + "\" is not a valid Bundle-Version. Write it as 1.0.0.");
    }
  }

  private static List<String> strategies(JarFile jar, String bundle) throws IOException {
    String place = "plugin.xml of " + bundle;
    List<String> ids = new ArrayList<>();
    for (Element strategy : extensions(jar, bundle, STRATEGIES, "strategy")) {
      String id = strategy.getAttribute("id");
      if (!STRATEGY_ID.matcher(id).matches()) {
        throw new InvalidInputException(
            place,
            "\"" + id
                + "\" is not a valid strategy id. Use lower-case letters, digits and hyphens.");
      }
      if (strategy.getAttribute("class").isBlank()) {
        throw new InvalidInputException(
            place, "the strategy " + id + " names no class. Add the attribute class.");
      }
      if (ids.contains(id)) {
        throw new InvalidInputException(
            place, "the strategy id " + id + " is declared twice. Give each strategy its own.");
      }
      ids.add(id);
    }
    return ids;
  }

  /** The elements with this tag that the jar's plugin.xml gives to an extension point. */
  private static List<Element> extensions(JarFile jar, String bundle, String point, String tag)
      throws IOException {
    ZipEntry entry = jar.getEntry("plugin.xml");
    if (entry == null) {
      return List.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      NodeList elements = parser().parse(in).getElementsByTagName(tag);
      return IntStream.range(0, elements.getLength())
          .mapToObj(i -> (Element) elements.item(i))
          .filter(element -> element.getParentNode() instanceof Element extension
              && extension.getAttribute("point").equals(point))
          .toList();
    } catch (SAXException malformed) {
      String line = malformed instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
      throw new InvalidInputException(
          "plugin.xml of " + bundle + line, malformed.getMessage() + " Mend the XML.");
    }
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The default handler would print each fault as well as throw it.
      builder.setErrorHandler(new DefaultHandler());
      return builder;
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException(unsupported);
    }
  }
}
