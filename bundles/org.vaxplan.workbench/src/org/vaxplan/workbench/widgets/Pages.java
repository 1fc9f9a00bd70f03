package org.vaxplan.workbench.widgets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;

/** Pages that take turns in one place, under a row of radio buttons. A page is made when it is first shown. */
public final class Pages {
  private final Map<String, Consumer<Composite>> makers = new LinkedHashMap<>();
  private final Map<String, Composite> made = new HashMap<>();
  private final StackLayout stack = new StackLayout();
  private final Choices choices;
  private final Composite area;
  private List<String> offered = List.of();

  /** Takes the room that is left in a grid. Nothing is shown before {@link #offer}. */
  public Pages(Composite parent) {
    choices = new Choices(parent, "", this::show);
    area = new Composite(parent, SWT.NONE);
    area.setBackground(parent.getBackground());
    area.setLayout(stack);
    Controls.fill(area);
  }

  /** Adds a page, whose maker fills a parent. */
  public void add(String name, Consumer<Composite> maker) {
    makers.put(name, maker);
  }

  /** Offers the pages whose names pass a test. */
  public void offer(Predicate<String> wanted) {
    offered = makers.keySet().stream().filter(wanted).toList();
    show();
  }

  /** Gives the keyboard to the page that is shown. */
  public void setFocus() {
    area.setFocus();
  }

  private void show() {
    String name = choices.offer(offered);
    Composite page = made.get(name);
    if (page == null) {
      page = new Composite(area, SWT.NONE);
      page.setBackground(area.getBackground());
      made.put(name, page);
      Objects.requireNonNull(makers.get(name)).accept(page);
    }
    if (stack.topControl != page) {
      stack.topControl = page;
      area.layout();
    }
  }
}
