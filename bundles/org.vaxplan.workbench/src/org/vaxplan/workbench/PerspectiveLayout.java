package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MAdvancedFactory;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.SavedSettings;

/** Which view is where in one perspective. e4 lets the user drag them about; this gives the first arrangement, and remembers the last. */
final class PerspectiveLayout {
  /** Before there were perspectives, these keys were for the whole window. Now a dot and a perspective's id follow them. */
  private static final String LAYOUT = "layout";

  static final String TAB = "tab";

  /** Release 1.0 stored only the sizes of the usual panes, under this key. */
  private static final String SHARES = "shares";

  private final Perspective job;
  private final MPerspective perspective = MAdvancedFactory.INSTANCE.createPerspective();
  private final MWindow window;
  private final EModelService model;

  /** The arrangement as last worked out; while it stands, the user has moved nothing. */
  private List<String> usual = List.of();

  private int strategies;

  /** Empty until {@link #restore}, {@link #migrate} or {@link #reset}. */
  PerspectiveLayout(Perspective job, MWindow window, EModelService model, int strategies) {
    this.job = job;
    this.window = window;
    this.model = model;
    this.strategies = strategies;
    perspective.setElementId("perspective." + job.id());
  }

  Perspective job() {
    return job;
  }

  MPerspective element() {
    return perspective;
  }

  /** Arranges the views as {@link #remembered} left them. */
  void restore(SavedSettings settings) {
    try {
      apply(settings.get(key(LAYOUT)));
    } catch (IllegalArgumentException noneOrDamaged) {
      applyUsual(settings.get(key(TAB)));
    }
  }

  /**
   * Takes over the one layout that releases 1.0 and 1.1 stored. It becomes that of Compare. Views of
   * the other jobs leave it, unless the user had given them a place apart from Compare's views.
   */
  void migrate(SavedSettings settings) {
    if (job != Perspective.COMPARE) {
      applyUsual(settings.get(TAB));
      return;
    }
    try {
      apply(
          settings.get(LAYOUT).stream().map(PerspectiveLayout::withoutOtherJobs).toList());
    } catch (IllegalArgumentException noneOrDamaged) {
      applyUsual(settings.get(TAB));
      List<String> shares = settings.get(SHARES);
      if (shares.size() == panes().size()
          && shares.stream().allMatch(share -> share.matches("[1-9]\\d{2,3}"))) {
        setShares(shares);
      }
    }
  }

  void reset() {
    applyUsual(List.of());
  }

  /** The entries for the settings. */
  Map<String, List<String>> remembered() {
    return Map.of(
        key(LAYOUT),
        isUsual() ? List.of() : LayoutText.of(perspective),
        key(TAB),
        Stream.ofNullable(mainStack().getSelectedElement())
            .map(MUIElement::getElementId)
            .toList());
  }

  /** Gives the form and the table the room that they need, unless the user has arranged the views. */
  void fitTo(int strategyCount) {
    if (strategyCount != strategies) {
      strategies = strategyCount;
      if (isUsual()) {
        fit();
      }
    }
  }

  /** A view's part, even if it is closed. */
  Optional<MPart> part(String id) {
    return parts().stream().filter(part -> part.getElementId().equals(id)).findFirst();
  }

  /** The stack that holds the job's main view. */
  MElementContainer<MUIElement> mainStack() {
    return part(job.mainView).orElseThrow().getParent();
  }

  /** Makes the plugins' views anew, in their old places. */
  void reloadPlugins(Consumer<MPart> remove) {
    boolean untouched = isUsual();
    List<ViewDeclaration> views = ViewDeclaration.all();
    for (MPart part : parts()) {
      if (ViewPart.declarationOf(part).isFromPlugin()) {
        MElementContainer<MUIElement> stack = part.getParent();
        views.stream().filter(view -> view.id().equals(part.getElementId())).forEach(view -> {
          MPart fresh = ViewPart.create(view);
          fresh.setToBeRendered(part.isToBeRendered());
          stack.getChildren().add(stack.getChildren().indexOf(part), fresh);
          if (stack.getSelectedElement() == part) {
            stack.setSelectedElement(fresh);
          }
        });
        remove.accept(part);
      }
    }
    addMissing();
    usual = untouched ? arrangement() : usual;
  }

  private String key(String name) {
    return name + "." + job.id();
  }

  private List<MPart> parts() {
    return model.findElements(perspective, null, MPart.class);
  }

  private boolean isUsual() {
    return arrangement().equals(usual);
  }

  /** The layout without the choice of tabs, which is no reason to stop fitting it. */
  private List<String> arrangement() {
    return LayoutText.of(perspective).stream()
        .map(line -> line.replace(">", "")
            .replaceAll(" -?" + BuiltInView.START.declaration.id() + "\\b", ""))
        .toList();
  }

  private static String withoutOtherJobs(String line) {
    List<String> words = List.of(line.split(" "));
    List<ViewDeclaration> views = ViewDeclaration.all();
    Map<Boolean, Set<String>> ids = views.stream()
        .collect(Collectors.partitioningBy(
            view -> view.perspectives().contains(Perspective.COMPARE),
            Collectors.mapping(ViewDeclaration::id, Collectors.toSet())));
    BiPredicate<String, Boolean> is =
        (word, own) -> ids.getOrDefault(own, Set.of()).contains(word.replaceFirst("^[->]", ""));
    return words.stream().anyMatch(word -> is.test(word, true))
        ? words.stream().filter(word -> !is.test(word, false)).collect(Collectors.joining(" "))
        : line;
  }

  private void apply(List<String> text) {
    LayoutText layout = new LayoutText(text, ViewDeclaration.all());
    if (model.findElements(layout.content(), null, MPartStack.class).isEmpty()) {
      throw new IllegalArgumentException("The layout has no stack");
    }
    List<MUIElement> old = new ArrayList<>(perspective.getChildren());
    old.addAll(perspective.getWindows());
    perspective.getChildren().add(layout.content());
    perspective.setSelectedElement(layout.content());
    old.forEach(element -> element.setToBeRendered(false));
    perspective.getWindows().clear();
    perspective.getChildren().removeAll(old);
    perspective.getWindows().addAll(layout.detached());
    addMissing();
  }

  private void applyUsual(List<String> tab) {
    String front = views()
        .filter(view -> view.place() == ViewPlace.MAIN)
        .map(ViewDeclaration::id)
        .filter(tab::contains)
        .findFirst()
        .orElse(job.mainView);
    Map<String, String> marks = new HashMap<>(Map.of(front, ">"));
    marks.put(BuiltInView.START.declaration.id(), "-");
    Function<ViewPlace, String> stack = place -> views()
        .filter(view -> view.place() == place)
        .map(view -> " " + marks.getOrDefault(view.id(), "") + view.id())
        .collect(Collectors.joining("", "stack 1", ""));
    String main = stack.apply(ViewPlace.MAIN);
    apply(
        switch (job) {
          case DESCRIBE -> List.of("row 1 2", stack.apply(ViewPlace.FORM), main);
          case COMPARE ->
            List.of(
                "row 1 2",
                "column 1 2",
                stack.apply(ViewPlace.FORM),
                stack.apply(ViewPlace.STRATEGIES),
                "column 1 2",
                stack.apply(ViewPlace.TABLE),
                main);
          case PLAN -> List.of("row 1 1", main);
        });
    fit();
  }

  private Stream<ViewDeclaration> views() {
    return ViewDeclaration.all().stream().filter(view -> view.perspectives().contains(job));
  }

  /** A view that is new since the layout was stored joins the stack that has the most of its kind. */
  private void addMissing() {
    views()
        .filter(view -> part(view.id()).isEmpty())
        .forEach(view ->
            model.findElements(perspective.getChildren().get(0), null, MPartStack.class).stream()
                .max(Comparator.comparingLong(candidate -> candidate.getChildren().stream()
                    .filter(part -> ViewPart.declarationOf((MPart) part).place() == view.place())
                    .count()))
                .orElseThrow()
                .getChildren()
                .add(ViewPart.create(view)));
  }

  /** Sizes go by the font's height, so that they suit large text too. */
  private void fit() {
    GC gc = new GC(Display.getCurrent());
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    double form = Math.min(0.35, (13.5 * line + window.getWidth() / 12.0) / window.getWidth());
    int rows = Math.min(
        Math.max(3, strategies),
        Math.max(ComparisonTable.ROWS_IN_SIGHT, window.getHeight() / (8 * line)));
    double table = Math.min(0.48, line * (9 + 1.72 * rows) / window.getHeight());
    double options = Math.max(0.3, Math.min(0.48, 25.0 * line / window.getHeight()));
    DoubleStream shares = job == Perspective.PLAN
        ? DoubleStream.of(1)
        : DoubleStream.of(form, 1 - form, 1 - options, options, table, 1 - table);
    setShares(
        shares.mapToObj(share -> Long.toString(Math.round(10_000 * share))).toList());
    usual = arrangement();
  }

  /** The columns of the usual arrangement, and then the stacks in them. */
  private List<MUIElement> panes() {
    Set<MUIElement> panes =
        new LinkedHashSet<>(((MPartSashContainer) perspective.getChildren().get(0)).getChildren());
    panes.addAll(model.findElements(perspective, null, MPartStack.class));
    return List.copyOf(panes);
  }

  private void setShares(List<String> shares) {
    List<MUIElement> panes = panes();
    for (int i = 0; i < panes.size(); i++) {
      panes.get(i).setContainerData(shares.get(i));
    }
  }
}
