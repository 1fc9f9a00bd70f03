package org.vaxplan.workbench.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Makes the plain controls of every view, for parents with a grid layout. */
public final class Controls {
  /** Pixels between a view's edge and its content. */
  public static final int MARGIN = 10;

  private Controls() {}

  /** The root of a view, filling the parent that the workbench hands over. */
  public static Composite page(Composite parent) {
    parent.setLayout(new FillLayout());
    Composite page = new Composite(parent, SWT.NONE);
    paper(page);
    GridLayoutFactory.fillDefaults().margins(MARGIN, 6).spacing(8, 6).applyTo(page);
    return page;
  }

  /** Gives a composite the views' ground. On Windows, labels take their parent's only if they are told to. */
  public static void paper(Composite composite) {
    composite.setBackground(Theme.paper());
    composite.setBackgroundMode(SWT.INHERIT_DEFAULT);
  }

  /** The root of a view whose figures reach to its edges. */
  public static Composite figurePage(Composite parent) {
    Composite page = page(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).spacing(0, 4).applyTo(page);
    return page;
  }

  /** A grid that is as wide as its parent. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(grid);
    wide(grid);
    return grid;
  }

  /** Controls from left to right, wrapped where the parent is narrow. */
  public static Composite flow(Composite parent) {
    Composite flow = new Composite(parent, SWT.NONE);
    flow.setBackground(parent.getBackground());
    RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(flow);
    if (parent.getLayout() instanceof GridLayout) {
      wide(flow).widthHint = 100;
    }
    return flow;
  }

  /** Stretches the control over all columns of its parent, and returns its layout data. */
  public static GridData wide(Control control) {
    int columns = control.getParent().getLayout() instanceof GridLayout grid ? grid.numColumns : 1;
    GridData data = new GridData(SWT.FILL, SWT.CENTER, true, false, columns, 1);
    control.setLayoutData(data);
    return data;
  }

  /** Lets the control take all the room that is left. */
  public static void fill(Control control) {
    GridData data = wide(control);
    data.verticalAlignment = SWT.FILL;
    data.grabExcessVerticalSpace = true;
  }

  /** Words beside a field. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    return label;
  }

  /** The title of a section. */
  public static Label heading(Composite parent, String text) {
    Label heading = label(parent, text);
    heading.setFont(Theme.bold());
    heading.setForeground(Theme.accent());
    wide(heading).verticalIndent = parent.getChildren().length > 1 ? 8 : 0;
    return heading;
  }

  /** Quiet text that wraps; it takes no room while it is empty. */
  public static Label hint(Composite parent, String text) {
    Label hint = new Label(parent, SWT.WRAP);
    hint.setForeground(Theme.muted());
    wide(hint).widthHint = 100;
    say(hint, text);
    return hint;
  }

  /** A line for the fault of the field above it. */
  public static Label fault(Composite parent) {
    Label fault = hint(parent, "");
    fault.setForeground(Theme.error());
    return fault;
  }

  /** Two lines for messages that keep their room while they are empty, so that no field moves when one appears. */
  public static Label messageLines(Composite parent, Color colour) {
    Label lines = new Label(parent, SWT.WRAP);
    lines.setForeground(colour);
    lines.setText("\n");
    GridData data = wide(lines);
    data.widthHint = 100;
    data.heightHint = lines.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    lines.setText("");
    return lines;
  }

  /** Sets a hint's text. */
  public static void say(Label hint, String text) {
    if (!hint.getText().equals(literal(text))) {
      hint.setText(literal(text));
      hint.requestLayout();
    }
    reveal(hint, !text.isEmpty());
  }

  /** Tints a field and words its fault; an empty problem clears both. */
  public static void mark(Control field, Label fault, String problem) {
    if (!fault.getText().isEmpty() || !problem.isEmpty()) {
      field.setBackground(problem.isEmpty() ? null : Theme.errorGround());
    }
    say(fault, sentence(problem));
  }

  /** Shows a control, or hides it and closes the gap. */
  public static void reveal(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** A one-line field, with words in it while it is empty. Esc takes back what was typed. */
  public static Text field(Composite parent, String whenEmpty) {
    Text field = new Text(parent, SWT.BORDER);
    field.setMessage(whenEmpty);
    restoreOnEscape(field);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(50, SWT.DEFAULT)
          .applyTo(field);
    } else {
      field.setLayoutData(new RowData(50, SWT.DEFAULT));
    }
    return field;
  }

  private static void restoreOnEscape(Text field) {
    AtomicReference<String> before = new AtomicReference<>("");
    field.addListener(SWT.FocusIn, event -> before.set(field.getText()));
    field.addListener(SWT.DefaultSelection, event -> before.set(field.getText()));
    field.addListener(SWT.Traverse, event -> {
      // With nothing to take back, Esc goes on to close a dialog.
      if (event.detail == SWT.TRAVERSE_ESCAPE && !field.getText().equals(before.get())) {
        event.doit = false;
        field.setText(before.get());
        field.selectAll();
      }
    });
  }

  /** A drop-down list that the mouse wheel leaves alone, so that scrolling a form changes no value. */
  public static Combo choice(Composite parent, List<String> items, IntConsumer chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  /** Gives a drop-down list other items, unless it has these already, and selects one. */
  public static void offer(Combo combo, List<String> items, int selected) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(selected);
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A check box. */
  public static Button check(Composite parent, String text, Consumer<Boolean> action) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.addListener(SWT.Selection, event -> action.accept(box.getSelection()));
    return box;
  }

  /**
   * Scroll bars that show only under the pointer would hide that there is more. They are changed once
   * the control has a size, since GTK complains on the terminal about bars without room.
   */
  public static void keepScrollBars(Scrollable control) {
    control.addListener(
        SWT.Resize,
        event -> control.getDisplay().asyncExec(() -> {
          if (!control.isDisposed()) {
            boolean roomy = Math.min(control.getSize().x, control.getSize().y)
                >= (control instanceof Table ? 70 : 32);
            control.setScrollbarsMode(roomy ? SWT.NONE : SWT.SCROLLBAR_OVERLAY);
          }
        }));
  }

  /** Puts text on the clipboard. */
  public static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The text on the clipboard; empty if there is none. */
  public static String clipboard(Display display) {
    Clipboard clipboard = new Clipboard(display);
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }

  /** Users' text for a label or menu, where a lone ampersand would vanish. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** A fault's wording, made to stand alone. A key such as {@code recoveryRate} keeps its spelling. */
  public static String sentence(String problem) {
    return problem.matches("(?s)[a-z]+ .*")
        ? problem.substring(0, 1).toUpperCase(Locale.ROOT) + problem.substring(1)
        : problem;
  }
}
