package org.vaxplan.workbench.inputs;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.model.Region;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.workbench.editing.LocalMeasuresSheet;
import org.vaxplan.workbench.editing.RegionsSheet;
import org.vaxplan.workbench.editing.StrataSheet;
import org.vaxplan.workbench.editing.TravelSheet;
import org.vaxplan.workbench.importing.Addition;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Pages;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** The regions, with their people, their travel and their local measures. */
public final class RegionsView {
  private static final String LIST = "Regions";

  private final ScenarioDocument document;
  private final Pages pages;

  /** Fills the parent. */
  @Inject
  public RegionsView(Composite parent, Session session, Prompts prompts) {
    document = session.document();
    Composite page = Controls.figurePage(parent);
    pages = new Pages(page);
    pages.add(LIST, area -> addList(area, session, prompts));
    pages.add(
        "People", area -> new SheetEditor(Controls.page(area), document, new StrataSheet(), true));
    pages.add("Travel", this::addTravel);
    pages.add(
        "Local measures",
        area -> new SheetEditor(Controls.page(area), document, new LocalMeasuresSheet(), true));
    Updates.always(
        page,
        () -> pages.offer(
            name -> name.equals(LIST) || !document.scenario().regions().isEmpty()),
        document.changed());
  }

  /** Gives the keyboard to the page that is shown. */
  @Focus
  public void focus() {
    pages.setFocus();
  }

  private void addList(Composite area, Session session, Prompts prompts) {
    Composite page = Controls.page(area);
    Composite bar = Controls.flow(page);
    Stream.of(Addition.COMMUTING, Addition.MAP)
        .map(addition -> addition.addButton(bar, session, prompts))
        .forEach(button -> Updates.always(
            button,
            () -> button.setEnabled(!document.scenario().regions().isEmpty()),
            document.changed()));
    Label hint = Controls.hint(page, "");
    new SheetEditor(page, document, new RegionsSheet(), true);
    Updates.always(
        page,
        () -> Controls.say(
            hint,
            document.scenario().regions().isEmpty()
                ? "This scenario plans for the nation as a whole. Type a name to add a region, or import a population by region with File > Import Tables."
                : Numbers.count(document.scenario().regionCount(), "region")
                    + ". What is the same everywhere is under Groups, and the fair share under Scenario."),
        document.changed());
  }

  private void addTravel(Composite area) {
    Composite page = Controls.page(area);
    Composite bar = Controls.flow(page);
    SheetEditor editor = new SheetEditor(page, document, new TravelSheet(0), true);
    Controls.label(bar, "Contacts of the people of");
    IntConsumer choose =
        region -> editor.show(new TravelSheet(region), scenario -> SheetPicture.Style.PLAIN);
    Combo home = Controls.choice(bar, List.of(), choose);
    Updates.always(
        page,
        () -> {
          List<String> names =
              document.scenario().regions().stream().map(Region::name).toList();
          if (!names.equals(List.of(home.getItems()))) {
            Controls.offer(home, names, 0);
            choose.accept(0);
          }
        },
        document.changed());
  }
}
