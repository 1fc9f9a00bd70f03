package org.vaxplan.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;

/** The zip archive of XML parts that a workbook is stored as. No entity or DTD of a part is read. */
final class XmlArchive {
  private static final int MAX_UNPACKED_MB = 200;

  /** By their names in lower case. */
  private final Map<String, byte[]> parts = new HashMap<>();

  /** Reads an element, at whose start the parser stands. */
  interface ElementReader {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  /** Counts the real bytes, because an archive can understate its sizes. */
  XmlArchive(byte[] content) {
    int left = MAX_UNPACKED_MB * 1024 * 1024;
    try (ZipFile zip = ZipFile.builder()
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
        .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = in.readNBytes(entry.getSize() > left ? 0 : left);
          if (in.read() >= 0) {
            throw new InvalidInputException(
                "",
                "the workbook unpacks to more than the limit of " + MAX_UNPACKED_MB
                    + " MB. Save the sheet that you need by itself.");
          }
          left -= part.length;
          parts.put(key(entry.getName()), part);
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw damaged();
    }
  }

  static InvalidInputException damaged() {
    return new InvalidInputException(
        "",
        "this archive is damaged, or is not an xlsx workbook. Save the table again as xlsx or CSV.");
  }

  /** The value of an attribute in any namespace; empty if there is none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** The parts that a part refers to, by their {@code Id} or by the last word of their {@code Type}. */
  Map<String, String> related(String part, String by) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, String> targets = new HashMap<>();
    if (has(list)) {
      forEachElement(list, xml -> {
        String target = attribute(xml, "Target");
        targets.put(
            attribute(xml, by).replaceFirst(".*/", ""),
            target.startsWith("/") ? target.substring(1) : folder + target);
      });
    }
    return targets;
  }

  void forEachElement(String part, ElementReader reader) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    byte[] content = parts.getOrDefault(key(part), new byte[0]);
    try {
      // Given bytes, the parser would print a fault in their encoding to standard error.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(InputFiles.decode(content)));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          reader.read(xml);
        }
      }
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException broken) {
      throw damaged();
    }
  }

  private static String key(String part) {
    return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
