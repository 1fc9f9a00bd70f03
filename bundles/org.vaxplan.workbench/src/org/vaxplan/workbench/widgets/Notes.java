package org.vaxplan.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.workbench.editing.FieldNames;

/** Sentences that can be selected and copied, each with a bold lead. */
public final class Notes extends StyledText {
  /** From the least to the most. */
  public enum Weight {
    TEXT,
    WARNING,
    GRAVE,
    FAULT
  }

  /**
   * One paragraph.
   *
   * @param lead a word or two in bold; may be empty
   * @param text the rest
   * @param weight how much it matters
   */
  public record Note(String lead, String text, Weight weight) {
    /** A fault, or else a warning if it has a lead and plain text if it has none. */
    public Note(String lead, String text, boolean isFault) {
      this(
          lead,
          text,
          isFault
              ? Weight.FAULT
              : lead.isEmpty() || lead.equals("Note") ? Weight.TEXT : Weight.WARNING);
    }

    /** A warning, which is grave if the result is probably wrong or breaks a limit. */
    public static Note warning(String lead, Message message) {
      return new Note(
          lead,
          Controls.sentence(FieldNames.in(message)),
          message.harm().compareTo(Harm.DOUBT) < 0 ? Weight.GRAVE : Weight.WARNING);
    }

    boolean isAlarming() {
      return weight.compareTo(Weight.GRAVE) >= 0;
    }

    /** A paragraph for each text, all with one lead. */
    public static Stream<Note> all(String lead, List<String> texts) {
      return texts.stream().map(text -> new Note(lead, text, false));
    }

    /** A use case's warnings and then its notes, with each setting named as its field. */
    public static Stream<Note> remarks(List<Message> warnings, List<Message> notes) {
      return Stream.concat(
          Harm.ordered(warnings).stream().map(warning -> warning("Warning", warning)),
          all("Note", sentences(notes)));
    }

    private static List<String> sentences(List<Message> messages) {
      return messages.stream().map(FieldNames::in).map(Controls::sentence).toList();
    }

    /** A paragraph for each fault, all with one lead. */
    public static Stream<Note> faults(String lead, List<String> texts) {
      return texts.stream().map(text -> new Note(lead, text, true));
    }
  }

  private static final int PARAGRAPH_GAP = 5;

  private List<Note> shown = List.of();
  private int wrappedWidth;

  /** Empty at first. */
  public Notes(Composite parent) {
    super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    setBackground(parent.getBackground());
    setAlwaysShowScrollBars(false);
    Controls.keepScrollBars(this);
    setCaret(null);
    setLineSpacing(2);
    Controls.wide(this).widthHint = 100;
    addListener(SWT.Resize, event -> getDisplay().asyncExec(this::wrapAgain));
  }

  /** On GTK, lines keep their old width when the scroll bar takes its room, and lose their ends. */
  private void wrapAgain() {
    if (!isDisposed() && getClientArea().width != wrappedWidth) {
      wrappedWidth = getClientArea().width;
      setWordWrap(false);
      setWordWrap(true);
    }
  }

  /** Replaces the paragraphs. */
  public void show(List<Note> notes) {
    if (notes.equals(shown)) {
      return;
    }
    shown = List.copyOf(notes);
    StringBuilder text = new StringBuilder();
    List<StyleRange> leads = new ArrayList<>();
    for (Note note : notes) {
      text.append(text.isEmpty() ? "" : "\n");
      if (!note.lead().isEmpty()) {
        leads.add(new StyleRange(
            text.length(),
            note.lead().length() + 1,
            note.isAlarming() ? Theme.error() : null,
            null,
            SWT.BOLD));
        text.append(note.lead()).append(": ");
      }
      text.append(note.text());
    }
    setText(text.toString());
    setStyleRanges(leads.toArray(StyleRange[]::new));
    for (int line = 1; line < getLineCount(); line++) {
      setLineVerticalIndent(line, PARAGRAPH_GAP);
    }
  }
}
