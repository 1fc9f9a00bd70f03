package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;

/**
 * The arrangement of the views as lines of text, and back. A row or column is followed by its
 * children, and a detached window by its content:
 *
 * <pre>
 * row 10000 2                       share of its parent, number of children
 * stack 3000 &gt;scenario -groups      share, then the views: &gt; is in front, - is closed
 * stack 7000 curves &gt;doses
 * window 40 40 600 400              x, y, width, height
 * stack 10000 &gt;fit
 * </pre>
 *
 * <p>e4 could store its whole model, but that would bring back the menus and views of an older release.
 */
final class LayoutText {
  private final Iterator<String> lines;
  private final Map<String, ViewDeclaration> unplaced = new LinkedHashMap<>();
  private final MPartSashContainerElement content;
  private final List<MWindow> detached = new ArrayList<>();

  /**
   * Builds the model elements. A view that is no longer installed is left out.
   *
   * @throws IllegalArgumentException if the lines are damaged
   */
  LayoutText(List<String> text, List<ViewDeclaration> views) {
    lines = text.iterator();
    views.forEach(view -> unplaced.put(view.id(), view));
    content = element();
    while (lines.hasNext()) {
      List<Integer> bounds = Stream.of(next("window( -?\\d{1,5}){4}"))
          .skip(1)
          .map(Integer::valueOf)
          .toList();
      MWindow window = MBasicFactory.INSTANCE.createTrimmedWindow();
      window.setX(bounds.get(0));
      window.setY(bounds.get(1));
      window.setWidth(bounds.get(2));
      window.setHeight(bounds.get(3));
      MPartSashContainerElement inside = element();
      window.getChildren().add((MWindowElement) inside);
      window.setToBeRendered(inside.isToBeRendered());
      detached.add(window);
    }
  }

  /** The lines for a perspective as it is now. */
  static List<String> of(MPerspective perspective) {
    List<String> text = new ArrayList<>();
    write(perspective.getChildren().get(0), text);
    for (MWindow other : perspective.getWindows()) {
      if (!other.getChildren().isEmpty()) {
        text.add("window " + other.getX() + " " + other.getY() + " " + other.getWidth() + " "
            + other.getHeight());
        write(other.getChildren().get(0), text);
      }
    }
    return text;
  }

  /** What fills the perspective. */
  MPartSashContainerElement content() {
    return content;
  }

  /** The windows that views were dragged out into. */
  List<MWindow> detached() {
    return detached;
  }

  private static void write(MUIElement element, List<String> text) {
    String data = Objects.toString(element.getContainerData(), "");
    String share = data.matches("[1-9]\\d{0,5}") ? data : "5000";
    if (element instanceof MPartSashContainer sash) {
      text.add((sash.isHorizontal() ? "row " : "column ") + share + " "
          + sash.getChildren().size());
      sash.getChildren().forEach(child -> write(child, text));
    } else if (element instanceof MPartStack stack) {
      text.add(stack.getChildren().stream()
          .map(part ->
              (!part.isToBeRendered() ? " -" : part == stack.getSelectedElement() ? " >" : " ")
                  + part.getElementId())
          .collect(Collectors.joining("", "stack " + share, "")));
    } else {
      text.add("stack " + share + " " + element.getElementId());
    }
  }

  private MPartSashContainerElement element() {
    String[] words = next("(row|column) [1-9]\\d{0,5} \\d{1,2}|stack [1-9]\\d{0,5}( \\S+)*");
    MPartSashContainerElement element = words[0].equals("stack") ? stack(words) : sash(words);
    element.setContainerData(words[1]);
    return element;
  }

  private MPartSashContainer sash(String[] words) {
    MPartSashContainer sash = MBasicFactory.INSTANCE.createPartSashContainer();
    sash.setHorizontal(words[0].equals("row"));
    for (int i = 0; i < Integer.parseInt(words[2]); i++) {
      sash.getChildren().add(element());
    }
    sash.setToBeRendered(sash.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    return sash;
  }

  private MPartStack stack(String[] words) {
    MPartStack stack = MBasicFactory.INSTANCE.createPartStack();
    for (String word : List.of(words).subList(2, words.length)) {
      String id = word.replaceFirst("^[->]", "");
      if (unplaced.containsKey(id)) {
        MPart part = ViewPart.create(unplaced.remove(id));
        part.setToBeRendered(!word.startsWith("-"));
        stack.getChildren().add(part);
        if (word.startsWith(">")) {
          stack.setSelectedElement(part);
        }
      }
    }
    stack.setToBeRendered(stack.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    return stack;
  }

  private String[] next(String pattern) {
    String line = lines.hasNext() ? lines.next() : "";
    if (!line.matches(pattern)) {
      throw new IllegalArgumentException("\"" + line + "\" is no line of a layout");
    }
    return line.split(" ");
  }
}
