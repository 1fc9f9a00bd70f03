package org.vaxplan.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.workbench.results.PluginView;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.views.ResultsView;

/**
 * A view, be it built in or a plugin's.
 *
 * @param id names its part, and names it in the remembered layout
 * @param label on its tab
 * @param tooltip what it shows, in a few words
 * @param key the keys that show it, where M1 is Ctrl or Cmd and M2 is Shift; may be empty
 * @param place where it first appears
 * @param perspectives those that show it
 * @param factory makes it, from a context that holds its parent and its session
 */
record ViewDeclaration(
    String id,
    String label,
    String tooltip,
    String key,
    ViewPlace place,
    List<Perspective> perspectives,
    Function<IEclipseContext, Object> factory) {
  private static final String POINT = "org.vaxplan.workbench.views";

  /** The built-in views, and then those of the plugins that are installed now. */
  static List<ViewDeclaration> all() {
    Map<String, ViewDeclaration> views = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(BuiltInView.values()).map(view -> view.declaration),
            Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
                .map(ViewDeclaration::of))
        .forEach(view -> views.putIfAbsent(view.id(), view));
    return List.copyOf(views.values());
  }

  /** Whether a plugin has contributed it. */
  boolean isFromPlugin() {
    return id.contains("/");
  }

  private static ViewDeclaration of(IConfigurationElement element) {
    String plugin = element.getContributor().getName();
    String id = Objects.toString(element.getAttribute("id"), "");
    return new ViewDeclaration(
        plugin + "/" + id.replaceAll("\\s", "-"),
        Objects.toString(element.getAttribute("name"), id),
        Objects.toString(element.getAttribute("description"), ""),
        "",
        ViewPlace.MAIN,
        List.of(Perspective.COMPARE),
        context ->
            new PluginView(context.get(Composite.class), context.get(Session.class), plugin, () ->
                (ResultsView) element.createExecutableExtension("class")));
  }
}
